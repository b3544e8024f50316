using Packfront.Formats.Text;

namespace Packfront.Formats.Results;

/// <summary>Checks a stored result from the user's own decimals, with none of the solver's code or its normal form.</summary>
/// <remarks>It checks what is listed. That nothing is missing only a new search could show.</remarks>
internal static class ResultCheck
{
    private const int MostFaults = 20;

    /// <summary>The first few faults, each with its place in the file; none if the result holds.</summary>
    public static List<string> FaultsOf(StoredResult result)
    {
        var faults = result.Plans.SelectMany((plan, index) => FaultsOf(plan, result.Problem).Select(fault => At(result, index, fault)))
            .Take(MostFaults).ToList();

        // Comparing plans means something only once their totals are right.
        return faults.Count > 0 ? faults : [.. FaultsBetweenPlans(result).Concat(FaultsOfClaims(result)).Take(MostFaults)];
    }

    private static IEnumerable<string> FaultsOf(StoredPlan plan, Problem problem)
    {
        bool IsChosen(int item) => Bits.Has(plan.Selection, item);
        var items = Bits.ToIndexes(plan.Selection);
        foreach (var (goal, claimed) in problem.Goals.Zip(plan.Goals))
        {
            if (Sum(goal.Values, items) is var total && total != claimed)
            {
                yield return WrongTotal(goal.Name, claimed, total);
            }
        }
        foreach (var (limit, claimed) in problem.Limits.Zip(plan.Limits))
        {
            var total = Sum(limit.Values, limit.Among is { } scope ? Array.FindAll(scope.Members, IsChosen) : items);
            if ((total > limit.Bound && limit.Relation != Relation.AtLeast) || (total < limit.Bound && limit.Relation != Relation.AtMost))
            {
                yield return $"breaks the limit {Wording.Limit(limit)}: its items sum to {Wording.Number(total)}.";
            }
            else if (total != claimed)
            {
                yield return WrongTotal(Wording.Summed(limit), claimed, total);
            }
        }
        foreach (var rule in problem.Rules.Where(rule => IsBroken(rule, IsChosen)))
        {
            yield return $"breaks the rule that {Wording.Rule(problem, rule)}.";
        }
    }

    private static bool IsBroken(Rule rule, Func<int, bool> isChosen) => rule.Kind switch
    {
        RuleKind.Require => !isChosen(rule.ItemIndex),
        RuleKind.Exclude => isChosen(rule.ItemIndex),
        RuleKind.Needs => isChosen(rule.ItemIndex) && !isChosen(rule.OtherIndex!.Value),
        _ => isChosen(rule.ItemIndex) && isChosen(rule.OtherIndex!.Value),
    };

    private static IEnumerable<string> FaultsBetweenPlans(StoredResult result)
    {
        var ranks = Array.ConvertAll(result.Plans, _ => new int[result.Problem.Goals.Count]);
        foreach (var (k, goal) in result.Problem.Goals.Index())
        {
            var totals = Array.ConvertAll(result.Plans, plan => goal.Sense == Sense.Maximize ? plan.Goals[k] : -plan.Goals[k]);
            var ascending = totals.Distinct().Order().ToArray();
            for (var index = 0; index < totals.Length; index++)
            {
                ranks[index][k] = Array.BinarySearch(ascending, totals[index]);
            }
        }

        if (DominatedPair.Find(ranks) is (var better, var worse))
        {
            var verdict = ranks[better].AsSpan().SequenceEqual(ranks[worse]) ? "has the same totals as" : "is dominated by";
            yield return At(result, worse, Invariant($"{verdict} plan {better + 1}."));
        }
        for (var index = 1; index < ranks.Length; index++)
        {
            if (ranks[index].AsSpan().SequenceCompareTo(ranks[index - 1]) > 0)
            {
                yield return At(result, index, "is out of order: plans go best first, by the first goal and then the next.");
            }
        }
    }

    private static IEnumerable<string> FaultsOfClaims(StoredResult result)
    {
        var isProven = result.Gap == 0 && Array.TrueForAll(result.Tolerances, tolerance => tolerance == 0);
        var holds = result.Status switch
        {
            FrontStatus.Exact => isProven && result.Plans.Length > 0,
            FrontStatus.Infeasible => isProven && result.Plans.Length == 0,
            _ when result.Gap is null => Array.TrueForAll(result.Tolerances, tolerance => tolerance is null),
            _ => result.Plans.Length > 0 && Array.TrueForAll(result.Tolerances, tolerance => tolerance >= 0)
                && GapOf(result) is var gap and > 0 && Math.Abs(gap - result.Gap.Value) <= 1e-9 * gap,
        };
        if (!holds)
        {
            yield return $"{result.StatusPlace}: the status, the gap, the tolerances and the plans do not agree.";
        }
    }

    private static double GapOf(StoredResult result) => result.Problem.Goals.Select((goal, k) =>
    {
        var (least, most) = (result.Plans.Min(plan => plan.Goals[k]), result.Plans.Max(plan => plan.Goals[k]));
        return (double)result.Tolerances[k]!.Value / (double)(most > least ? most - least : Math.Max(Math.Abs(most), goal.Column.ToDecimal(1)));
    }).Max();

    private static decimal Sum(IReadOnlyList<decimal> values, int[] items)
    {
        var total = 0m;
        foreach (var item in items)
        {
            total += values[item];
        }
        return total;
    }

    private static string WrongTotal(string name, decimal claimed, decimal total) =>
        $"gives {Wording.Quote(name)} as {Wording.Number(claimed)}, but its items sum to {Wording.Number(total)}.";

    private static string At(StoredResult result, int index, string fault) => Invariant($"{result.Plans[index].Place}: plan {index + 1} {fault}");
}
