using Packfront.Lab.Statistics;

namespace Packfront.Lab.Reproduction;

/// <summary>A claim, judged: it fails if any of its comparisons is significantly against it, holds if all agree, and is otherwise unclear.</summary>
/// <remarks>One comparison of many is enough to fail it, so those tests have Holm's correction. To hold it needs them all, which calls for none.</remarks>
internal sealed class Verdict
{
    public const string Agrees = "agrees";
    public const string Disagrees = "disagrees";
    public const string Open = "open";

    public Verdict(string id, string claim, IEnumerable<Check> checks)
    {
        (Id, Claim, Checks) = (id, claim, [.. checks]);
        var adjusted = Holm.Adjust([.. Checks.Select(check => check.PAgainst)]);
        Outcomes = [.. Checks.Select((check, at) => check.Agrees ? Agrees : adjusted[at] < Check.Alpha ? Disagrees : Open)];
    }

    public string Id { get; }

    public string Claim { get; }

    public Check[] Checks { get; }

    /// <summary>For each check.</summary>
    public string[] Outcomes { get; }

    public string Word => Count(Disagrees) > 0 ? "fails" : Count(Open) == 0 && Checks.Length > 0 ? "holds" : "unclear";

    public int Count(string outcome) => Outcomes.Count(word => word == outcome);
}
