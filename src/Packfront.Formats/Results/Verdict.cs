using Packfront.Formats.Text;

namespace Packfront.Formats.Results;

/// <summary>Says in a sentence or two what a front is, and what is proven about it.</summary>
internal static class Verdict
{
    public static string Of(Front front)
    {
        var plans = Wording.Count(front.Plans.Count, "plan");
        var stopped = front.StopReason switch
        {
            StopReason.TimeLimit => "The time ran out",
            StopReason.MemoryLimit => "The front outgrew the memory allowed",
            StopReason.Cancelled => "The search was interrupted",
            StopReason.Thinned => "The exact front was thinned, as asked",
            StopReason.GapReached => "The search reached the gap asked for",
            _ => Invariant($"{front.Method.Name} spent {front.Method.Evaluations:N0} evaluations"),
        };
        return front switch
        {
            { Status: FrontStatus.Exact } => $"Exact front: {plans}, and proven that none is missing.",
            { Status: FrontStatus.Infeasible } => $"Infeasible: no selection meets {string.Join(" and ", front.Problem.Limits.Select(Wording.Limit))}.",
            { Plans.Count: 0 } => $"No plan was found. {stopped}; there may or may not be one.",
            { Gap: { } gap } => $"Approximate front: {plans}, with a proven gap of {Wording.Percent(gap)}. {stopped}.",
            _ => $"Approximate front: {plans}, with no proven bound. {stopped}.",
        };
    }
}
