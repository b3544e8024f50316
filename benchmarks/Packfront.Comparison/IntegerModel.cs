using Google.OrTools.Sat;

namespace Packfront.Comparison;

/// <summary>A problem as a user would put it to CP-SAT: decimals scaled to whole numbers, and every goal maximised.</summary>
internal sealed class IntegerModel
{
    /// <summary>CP-SAT refuses an objective that could pass 2⁶².</summary>
    private const double LargestObjective = 4e18;

    private readonly CpModel model = new();
    private readonly BoolVar[] chosen;
    private readonly decimal[] factors;
    private readonly long[][] goals;

    public IntegerModel(Problem problem)
    {
        chosen = [.. problem.Items.Select(model.NewBoolVar)];
        factors = [.. problem.Goals.Select(goal => FactorOf(goal.Values) * (goal.Sense == Sense.Maximize ? 1 : -1))];
        goals = [.. problem.Goals.Select((goal, k) => Scaled(goal.Values, factors[k]))];
        Lowest = Array.ConvertAll(goals, goal => goal.Sum(value => Math.Min(value, 0)));
        foreach (var limit in problem.Limits)
        {
            var factor = FactorOf(limit.Values);
            model.AddLinearConstraint(
                Sum(Scaled(limit.Values, factor)),
                limit.Relation == Relation.AtMost ? long.MinValue : (long)decimal.Ceiling(limit.Bound * factor),
                limit.Relation == Relation.AtLeast ? long.MaxValue : (long)decimal.Floor(limit.Bound * factor));
        }
        foreach (var rule in problem.Rules)
        {
            var (item, other) = (chosen[rule.ItemIndex], chosen[rule.OtherIndex ?? rule.ItemIndex]);
            model.Add(rule.Kind switch
            {
                RuleKind.Require => item == 1,
                RuleKind.Exclude => item == 0,
                RuleKind.Needs => item <= other,
                _ => item + other <= 1,
            });
        }

        // Where the tie-break does not fit, it is left out, and a point may be followed by a better one with the same first goal.
        var priority = 1 + goals.Skip(1).Sum(goal => goal.Sum(Math.Abs));
        var fits = (double)priority * (1 + goals[0].Sum(Math.Abs)) < LargestObjective;
        model.Maximize(Sum(fits ? [.. chosen.Select((_, item) => goals.Select((goal, k) => goal[item] * (k == 0 ? priority : 1)).Sum())] : goals[0]));
    }

    /// <summary>Floors that every plan reaches.</summary>
    public long[] Lowest { get; }

    public CpModel Above(long[] floors)
    {
        var above = new CpModel();
        above.Model.MergeFrom(model.Model);
        foreach (var k in Enumerable.Range(0, goals.Length).Where(k => floors[k] > Lowest[k]))
        {
            above.Add(Sum(goals[k]) >= floors[k]);
        }
        return above;
    }

    public long[] PointOf(IList<long> solution) => Array.ConvertAll(goals, goal => goal.Select((value, item) => value * solution[item]).Sum());

    public decimal[] InUserUnits(long[] point) => [.. point.Select((total, k) => total / factors[k])];

    private static decimal FactorOf(IReadOnlyList<decimal> values)
    {
        var factor = 1m;
        while (!values.All(value => decimal.IsInteger(value * factor)))
        {
            factor *= 10;
        }
        return factor;
    }

    private static long[] Scaled(IReadOnlyList<decimal> values, decimal factor) => [.. values.Select(value => (long)(value * factor))];

    private LinearExpr Sum(long[] values) => LinearExpr.WeightedSum(chosen, values);
}
