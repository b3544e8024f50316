using Packfront.Formats.Text;

namespace Packfront.Formats.Results;

/// <summary>A result as its file states it, not yet checked.</summary>
internal sealed class StoredResult
{
    public required Problem Problem { get; init; }

    public required FrontStatus Status { get; init; }

    public required Place StatusPlace { get; init; }

    public required StopReason StopReason { get; init; }

    public required Method Method { get; init; }

    public required double? Gap { get; init; }

    public required decimal?[] Tolerances { get; init; }

    public required StoredPlan[] Plans { get; init; }

    /// <summary>Only for a result in which <see cref="ResultCheck"/> finds no fault.</summary>
    public Front ToFront()
    {
        var words = Bits.WordsFor(Problem.Items.Count);
        var selections = new ulong[Plans.Length * words];
        for (var index = 0; index < Plans.Length; index++)
        {
            Plans[index].Selection.CopyTo(selections, index * words);
        }

        long[]? tolerances = Gap is null ? null : [.. Tolerances.Select((tolerance, k) => Problem.Goals[k].Column.Floor(tolerance!.Value))];
        return new Front(new PlanTable(Problem, selections, Plans.Length, Workers.Single), tolerances, StopReason, Method);
    }
}
