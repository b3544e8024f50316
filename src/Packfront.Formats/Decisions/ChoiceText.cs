using Packfront.Choosing;
using Packfront.Formats.Results;
using Packfront.Formats.Text;

namespace Packfront.Formats.Decisions;

/// <summary>Shows a person the plans that were picked from a front.</summary>
internal static class ChoiceText
{
    public const string Balanced = "the most balanced, being nearest to the best of every goal";

    private const int MostLimits = 12;

    /// <param name="prose">Where to write.</param>
    /// <param name="front">The front.</param>
    /// <param name="plans">Some of its plans; at least one.</param>
    /// <param name="reason">Why these, such as "the most balanced".</param>
    public static void Write(Prose prose, Front front, IReadOnlyList<Plan> plans, string reason)
    {
        var which = plans is [var only] ? Invariant($"Plan {NumberOf(front, only)}") : Wording.Count(plans.Count, "plan");
        prose.Say(Verdict.Of(front), $"{which}: {reason}.");
        if (plans is [var plan])
        {
            WriteTotals(prose, front, plan.Goals, plan.Limits);
            prose.Say(plan.Items.Count == 0 ? "No items." : $"{Wording.Count(plan.Items.Count, "item")}:");
            prose.List("", plan.Items);
        }
        else
        {
            WriteSeveral(prose, front, plans);
        }
    }

    /// <summary>Each goal beside its range over the front, and the use of each limit.</summary>
    public static void WriteTotals(Prose prose, Front front, IReadOnlyList<decimal> goals, IReadOnlyList<decimal> limits)
    {
        prose.Table(["goal", "total", "worst", "best"], front.Problem.Goals.Select((goal, k) =>
        {
            string At(int index) => front.Plans.Count == 0 ? "" : Prose.Number(goal, front.Plans[index].Goals[k]);
            var (worst, best) = front.Table.ExtremesOf(k);
            return new[] { Prose.Label(goal), Prose.Number(goal, goals[k]), At(worst), At(best) };
        }));

        var used = front.Problem.Limits.Zip(limits).OrderBy(use => use.First.Scope is not null).ToList();
        if (used.Count > 0)
        {
            prose.Table(["limit", "total"], used.Take(MostLimits).Select(use => new[] { Wording.Limit(use.First), Wording.Number(use.Second) })
                .Concat(used.Count > MostLimits ? [[Invariant($"and {used.Count - MostLimits} more"), ""]] : []));
        }
    }

    public static int NumberOf(Front front, Plan plan) => front.Table.IndexOf(plan) + 1;

    private static void WriteSeveral(Prose prose, Front front, IReadOnlyList<Plan> plans)
    {
        var goals = front.Problem.Goals;
        prose.Table(
            ["plan", .. goals.Select(goal => goal.Name), "items"],
            plans.Select(plan => (string[])[Invariant($"{NumberOf(front, plan)}"), .. goals.Zip(plan.Goals, Prose.Number), Invariant($"{plan.ItemIndexes.Count}")]));

        var shared = plans.Select(plan => plan.Items.AsEnumerable()).Aggregate((a, b) => [.. a.Intersect(b)]).ToList();
        if (shared.Count > 0)
        {
            prose.Say("All of them have:");
            prose.List("", shared);
        }
        foreach (var plan in plans)
        {
            var own = plan.Items.Except(shared).ToList();
            prose.Say(Invariant($"Plan {NumberOf(front, plan)} {(shared.Count > 0 ? "adds" : "has")}{(own.Count > 0 ? ":" : " nothing.")}"));
            prose.List("", own);
        }
    }
}
