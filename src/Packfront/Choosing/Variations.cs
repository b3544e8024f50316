namespace Packfront.Choosing;

/// <summary>Derives from a problem the ones whose answers explain it.</summary>
internal static class Variations
{
    private const string Changes = "changes";

    /// <exception cref="ProblemException">No item has one of the ids.</exception>
    public static int[] IndexesOf(Problem problem, IEnumerable<string> ids)
    {
        var positions = problem.Items.Index().ToDictionary(item => item.Item, item => item.Index, StringComparer.Ordinal);
        return [.. ids.Select(id => positions.TryGetValue(id, out var index) ? index : throw new ProblemException($"No item has the id '{id}'."))];
    }

    /// <summary>The problem among the plans that are at least as good as these totals in every goal.</summary>
    public static Problem NoWorseThan(this Problem problem, IReadOnlyList<decimal> totals) => problem.With(
        problem.Goals,
        problem.Goals.Select((goal, k) => new Limit(goal.Name, goal.Sense == Sense.Maximize ? Relation.AtLeast : Relation.AtMost, totals[k], [.. goal.Values])));

    /// <summary>The problem among the plans that differ from a proposal in at most so many items.</summary>
    public static Problem Within(this Problem problem, int changes, Proposal proposal) =>
        problem.With(problem.Goals, [new Limit(Changes, Relation.AtMost, changes - proposal.ItemIndexes.Count, ChangesFrom(proposal))]);

    /// <summary>The problem with one goal in place of its own: to differ from a proposal in few items.</summary>
    public static Problem Nearest(this Problem problem, Proposal proposal) => problem.With([new Goal(Changes, Sense.Minimize, ChangesFrom(proposal))], []);

    private static Problem With(this Problem problem, IEnumerable<Goal> goals, IEnumerable<Limit> moreLimits) =>
        new([.. problem.Items], [.. goals], [.. problem.Limits, .. moreLimits], [.. problem.Rules]);

    /// <summary>Over a plan's items, these sum to the number in which it differs from the proposal, less the proposal's own number.</summary>
    private static decimal[] ChangesFrom(Proposal proposal) =>
        [.. Enumerable.Range(0, proposal.Problem.Items.Count).Select(item => Bits.Has(proposal.Selection, item) ? -1 : 1)];
}
