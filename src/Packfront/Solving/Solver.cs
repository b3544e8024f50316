using Packfront.Solving;
using Packfront.Solving.Needs;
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
        var presolve = Presolve.Of(problem);
        var reduction = presolve is null ? null : new Reduction(presolve, options.Tactics);
        if (reduction is null or { Diagram.IsEmpty: true })
        {
            return NoPlans(problem, new long[problem.Goals.Count]);
        }
        if (reduction.Priced.Count > options.Tactics.MostPricedRows && SolveTangled(presolve!, reduction, options, deadline) is { } front)
        {
            return front;
        }

        var reduced = reduction.Build(options.Slab);
        return reduced.FitsNarrowLanes
            ? new FrontSearch<int>(reduced, options, deadline).Run()
            : new FrontSearch<long>(reduced, options, deadline).Run();
    }

    /// <summary>For many rows that fit no diagram. Null if nothing better than pricing them all is at hand, and there is room for that.</summary>
    private static Front? SolveTangled(Presolve presolve, Reduction reduction, SolveOptions options, Deadline deadline)
    {
        var first = NeedsSearch.Run(presolve, options, deadline) ?? NoPlans(presolve.Problem, tolerances: null);
        return first.StopReason != StopReason.MemoryLimit ? first
            : options.Fallback?.TakeOver(first, options, deadline) ?? (reduction.Bytes > options.MemoryLimit ? first : null);
    }

    private static Front NoPlans(Problem problem, long[]? tolerances) =>
        new(new PlanTable(problem, [], 0, Workers.Single), tolerances, StopReason.MemoryLimit, Method.CoreSearch);
}
