using Packfront.Solving;
using Packfront.Solving.Reducing;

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
        Front Empty(long[]? tolerances, StopReason reason) => new(new PlanTable(problem, [], 0, Workers.Single), tolerances, reason, Method.CoreSearch);
        var reduction = Presolve.Of(problem) is { } presolve ? new Reduction(presolve, options.Tactics) : null;
        if (reduction is null or { Diagram.IsEmpty: true })
        {
            return Empty(new long[problem.Goals.Count], StopReason.Completed);
        }

        var hasManyRows = reduction.Priced.Count > options.Tactics.MostPricedRows;
        if (hasManyRows && options.Fallback?.TakeOver(Empty(tolerances: null, StopReason.TimeLimit), options, deadline) is { } front)
        {
            return front;
        }
        if (hasManyRows && reduction.Bytes > options.MemoryLimit)
        {
            return Empty(tolerances: null, StopReason.MemoryLimit);
        }

        var reduced = reduction.Build();
        if (options.Slab is var (least, most))
        {
            reduced.LimitTo(least, most);
        }
        return reduced.FitsNarrowLanes
            ? new FrontSearch<int>(reduced, options, deadline).Run()
            : new FrontSearch<long>(reduced, options, deadline).Run();
    }
}
