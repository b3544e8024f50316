using Packfront.Formats.Text;

namespace Packfront.Formats.Results;

/// <summary>The totals that a table shows for each plan: every goal, then every limit that sums something not shown yet.</summary>
internal sealed class TotalColumns
{
    private readonly List<int> limits = [];

    /// <param name="problem">The problem.</param>
    /// <param name="mostScoped">If more limits than this count only some items, none of those is shown.</param>
    public TotalColumns(Problem problem, int mostScoped = 200)
    {
        Names = [.. problem.Goals.Select(goal => goal.Name)];
        Values = [.. problem.Goals.Select(goal => goal.Values)];
        var showsScoped = problem.Limits.Count(limit => limit.Scope is not null) <= mostScoped;
        for (var index = 0; index < problem.Limits.Count; index++)
        {
            var limit = problem.Limits[index];
            if ((showsScoped || limit.Scope is null) && Wording.Summed(limit) is var name
                && Names.IndexOf(name) is var namesake && (namesake < 0 || !Values[namesake].SequenceEqual(limit.Values)))
            {
                Names.Add(name);
                Values.Add(limit.Values);
                limits.Add(index);
            }
        }
    }

    public List<string> Names { get; }

    /// <summary>What each item adds to each total.</summary>
    public List<IReadOnlyList<decimal>> Values { get; }

    public decimal[] Of(Plan plan)
    {
        var (goals, used) = (plan.Goals, plan.Limits);
        var totals = new decimal[Names.Count];
        for (var at = 0; at < totals.Length; at++)
        {
            totals[at] = at < goals.Count ? goals[at] : used[limits[at - goals.Count]];
        }
        return totals;
    }
}
