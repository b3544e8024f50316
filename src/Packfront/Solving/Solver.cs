using Packfront.Solving;

namespace Packfront;

/// <summary>Finds Pareto fronts.</summary>
public static class Solver
{
    /// <summary>Finds the problem's front, and proves either that it is complete or how much it can be missing.</summary>
    /// <param name="problem">What to solve.</param>
    /// <param name="options">When to stop and what to use; by default the search runs on all cores until the front is exact.</param>
    /// <param name="cancellationToken">Ends the search early. Nothing is thrown: the front so far comes back, with its gap.</param>
    public static Front Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new SolveOptions();
        return Solve(problem, options, new Deadline(options.TimeLimit, cancellationToken));
    }

    internal static Front Solve(Problem problem, SolveOptions options, Deadline deadline)
    {
        if (Presolve.Reduce(problem) is not { } reduced)
        {
            return new Front(new PlanTable(problem, [], 0, Workers.Single), new long[problem.Goals.Count], StopReason.Completed, Method.CoreSearch);
        }
        return reduced.FitsNarrowLanes
            ? new FrontSearch<int>(reduced, options, deadline).Run()
            : new FrontSearch<long>(reduced, options, deadline).Run();
    }
}
