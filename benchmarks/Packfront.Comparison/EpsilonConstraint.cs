using System.Diagnostics;
using Google.OrTools.Sat;

namespace Packfront.Comparison;

/// <summary>What a user would write today: the augmented ε-constraint method on CP-SAT, for whole, positive, maximised goals.</summary>
/// <remarks>
/// Each solve maximises the first goal, breaking ties by the others, above floors that exclude the points found. With two goals that
/// is one solve a point. With more, the floors are the lowest corners of what is left (Klamroth, Lacour and Vanderpooten, 2015).
/// </remarks>
internal static class EpsilonConstraint
{
    /// <summary>About five times as fast as CP-SAT's defaults on these instances.</summary>
    private const string Tuned = "num_workers:1 cp_model_presolve:false cut_level:0 cp_model_probing_level:0 symmetry_level:0";

    public static (List<long[]> Points, bool IsComplete, double Seconds) Solve(Problem problem, TimeSpan cap)
    {
        var clock = Stopwatch.StartNew();
        var points = new List<long[]>();
        List<long[]> floors = [new long[problem.Goals.Count]];
        while (floors.Count > 0 && clock.Elapsed < cap)
        {
            var floor = floors[^1];
            var (status, point) = BestAbove(problem, floor, cap - clock.Elapsed);
            if (status is not (CpSolverStatus.Optimal or CpSolverStatus.Infeasible))
            {
                break;
            }
            if (point is null)
            {
                floors.Remove(floor);
                continue;
            }

            points.Add(point);
            var passed = floors.FindAll(other => IsBelow(other, point));
            floors.RemoveAll(passed.Contains);

            // Nothing above this floor beats the point in the first goal: it was just maximised.
            var raised = passed.SelectMany(other => Enumerable.Range(0, point.Length).Skip(other == floor ? 1 : 0)
                .Select(k => (long[])[.. other[..k], point[k] + 1, .. other[(k + 1)..]]));
            foreach (var next in raised.OrderBy(next => next.Sum()).Where(next => !floors.Exists(other => IsBelow(other, next))))
            {
                floors.Add(next);
            }
        }
        return (points, floors.Count == 0, clock.Elapsed.TotalSeconds);
    }

    private static (CpSolverStatus Status, long[]? Point) BestAbove(Problem problem, long[] floor, TimeSpan left)
    {
        var model = new CpModel();
        var chosen = problem.Items.Select(model.NewBoolVar).ToArray();
        LinearExpr Sum(IEnumerable<decimal> values) => LinearExpr.WeightedSum(chosen, values.Select(value => (long)value));
        foreach (var limit in problem.Limits)
        {
            model.Add(Sum(limit.Values) <= (long)decimal.Floor(limit.Bound));
        }
        foreach (var (goal, least) in problem.Goals.Zip(floor).Where(pair => pair.Second > 0))
        {
            model.Add(Sum(goal.Values) >= least);
        }

        var priority = 1 + problem.Goals.Skip(1).Sum(goal => goal.Values.Sum());
        model.Maximize(Sum(problem.Items.Select((_, item) => problem.Goals.Select((goal, k) => goal.Values[item] * (k == 0 ? priority : 1)).Sum())));

        using var solver = new CpSolver { StringParameters = Invariant($"{Tuned} max_time_in_seconds:{Math.Max(0.001, left.TotalSeconds):F3}") };
        var status = solver.Solve(model);
        return (status, status == CpSolverStatus.Optimal ? [.. problem.Goals.Select(goal => solver.Value(Sum(goal.Values)))] : null);
    }

    private static bool IsBelow(long[] a, long[] b) => a.Zip(b).All(pair => pair.First <= pair.Second);
}
