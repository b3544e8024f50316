using System.Diagnostics;
using Google.OrTools.Sat;

namespace Packfront.Comparison;

/// <summary>What a user would write today: the augmented ε-constraint method on CP-SAT.</summary>
/// <remarks>
/// Each solve maximises the first goal, breaking ties by the others, above floors that exclude the points found. With two goals that
/// is one solve a point. With more, the floors are the lowest corners of what is left (Klamroth, Lacour and Vanderpooten, 2015).
/// </remarks>
internal static class EpsilonConstraint
{
    /// <summary>About five times as fast as CP-SAT's defaults on these instances.</summary>
    private const string Tuned = "num_workers:1 cp_model_presolve:false cut_level:0 cp_model_probing_level:0 symmetry_level:0";

    public static (List<decimal[]> Points, bool IsComplete, double Seconds) Solve(Problem problem, TimeSpan cap)
    {
        var clock = Stopwatch.StartNew();
        var model = new IntegerModel(problem);
        var points = new List<decimal[]>();
        List<long[]> floors = [model.Lowest];
        while (floors.Count > 0 && clock.Elapsed < cap)
        {
            var floor = floors[^1];
            var (status, point) = BestAbove(model, floor, cap - clock.Elapsed);
            if (status is not (CpSolverStatus.Optimal or CpSolverStatus.Infeasible))
            {
                break;
            }
            if (point is null)
            {
                floors.Remove(floor);
                continue;
            }

            points.Add(model.InUserUnits(point));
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

    private static (CpSolverStatus Status, long[]? Point) BestAbove(IntegerModel model, long[] floor, TimeSpan left)
    {
        using var solver = new CpSolver { StringParameters = Invariant($"{Tuned} max_time_in_seconds:{Math.Max(0.001, left.TotalSeconds):F3}") };
        var status = solver.Solve(model.Above(floor));
        return (status, status == CpSolverStatus.Optimal ? model.PointOf(solver.Response!.Solution) : null);
    }

    private static bool IsBelow(long[] a, long[] b) => a.Zip(b).All(pair => pair.First <= pair.Second);
}
