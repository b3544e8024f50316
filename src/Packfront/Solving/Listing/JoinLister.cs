using System.Numerics;
using System.Runtime.CompilerServices;

namespace Packfront.Solving.Listing;

/// <summary>One thread's means of listing every plan within a Lagrangian's depth, by meeting in the middle.</summary>
/// <remarks>
/// It walks the sets of dear flips depth first, storing none. Each such <i>probe</i> is joined with the sets of cheaper flips that
/// leave slack which is neither negative nor too dear, looked up in a <see cref="FlipTable{T}"/>.
/// Cost: near the square root of the number of flip sets, plus the plans listed.
/// </remarks>
internal sealed class JoinLister<T>
{
    private const int WorkBetweenChecks = 1 << 14;
    private const int LongestSweep = 512;

    /// <summary>Far more than the rounding error in a cell's number.</summary>
    private const double CellMargin = 1e-6;

    private readonly IPlanSink<T> sink;
    private readonly Deadline deadline;
    private readonly Core<T> core;
    private readonly FlipTable<T> table;

    /// <summary>The least value allowed in each lane: zero for a slack, anything for a goal.</summary>
    private readonly T[] floors;
    private readonly T[] plan;

    /// <summary>The walk's stack: step 0 is the Lagrangian's start, and each later one adds a flip ranked below the last.</summary>
    private Step[] steps = new Step[32];
    private T[] stepLanes;
    private int top;

    private SlackGrid<T> grid;
    private double extraSlack;
    private long work;

    public JoinLister(ReducedProblem problem, IPlanSink<T> sink, Deadline deadline)
    {
        (this.sink, this.deadline) = (sink, deadline);
        core = new Core<T>(problem);
        table = new FlipTable<T>(core);
        grid = table.Grids[0];
        (floors, plan, stepLanes) = (new T[core.Stride], new T[core.Stride], new T[steps.Length * core.Stride]);
        floors.AsSpan(0, problem.Goals).Fill(Lane.Bottom<T>());
    }

    /// <summary>Runs the parts of a search that no other thread has claimed.</summary>
    public void Run(Enumeration search)
    {
        if (!core.TryLoad(search.Lagrangian, search.Depth))
        {
            search.Abandon();
            return;
        }

        extraSlack = search.ExtraSlack / core.Unit;
        var tableWork = table.Build(search.TableSize, search.MostWork, deadline);
        while (search.TryClaim(out var part))
        {
            sink.Begin(search.Turn + part);
            work = 0;
            if (part == 0)
            {
                search.AddWork(tableWork);
                if (search.Lagrangian.Searched < 0 && core.Problem.Diagram is null)
                {
                    GreedyPlan.Offer(search.Lagrangian, core, sink);
                }
            }
            if (!Walk(part, search.Parts, search.MostWork))
            {
                search.IsAbandoned = true;
            }
            search.AddWork(work);
        }
    }

    /// <summary>Probes one part's share of the dear flip sets. False if it ran out of work or time.</summary>
    private bool Walk(int part, int parts, long mostWork)
    {
        unchecked
        {
            var (stride, costs, nextCheck) = (core.Stride, core.Costs, 0L);
            core.Start.CopyTo(stepLanes, 0);
            grid = table.GridFor(Core<T>.MostCost, core.Count);
            steps[top = 0] = new Step(core.Count, Core<T>.MostCost, grid.Ranks + part);
            if (part == 0)
            {
                Probe(Core<T>.MostCost);
            }

            while (top >= 0)
            {
                ref var step = ref steps[top];
                var rank = step.Next;
                if (rank >= step.Below || costs[rank] > step.Room)
                {
                    top--;
                    continue;
                }
                step.Next += top == 0 ? parts : 1;

                // Of identical items, flip the last ranked first: any other choice repeats a plan.
                if (rank + 1 < step.Below && core.RepeatsPrevious[rank + 1])
                {
                    continue;
                }
                if (core.HasRivals && ProbeHasRivalOf(rank))
                {
                    work++;
                    continue;
                }
                if (work >= nextCheck)
                {
                    if (work > mostWork || deadline.HasPassed)
                    {
                        return false;
                    }
                    nextCheck = work + WorkBetweenChecks;
                }

                var room = step.Room - costs[rank];
                if (++top == steps.Length)
                {
                    GrowStack();
                }
                Lanes<T>.Add(ref stepLanes[(top - 1) * stride], ref core.Changes[rank * stride], ref stepLanes[top * stride], stride);
                grid = table.GridFor(room, rank);
                steps[top] = new Step(rank, room, grid.Ranks);
                Probe(room);
            }
            return true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Probe(int room)
    {
        work++;
        if (grid.AxisCount == 0)
        {
            Join(0, room);
            return;
        }

        var affordable = room + 1 + extraSlack;
        if (grid.HasFilter)
        {
            grid.Filter.Aim(stepLanes.AsSpan(top * core.Stride), steps[top].Below, affordable, grid.Axes.AsSpan(0, grid.AxisCount));
        }
        Visit(grid.AxisCount - 1, 0, affordable, room);
    }

    /// <summary>Goes along one axis from the first cell that can leave no negative slack, until the slack left is too dear.</summary>
    private void Visit(int axisIndex, int firstCell, double affordable, int room)
    {
        unchecked
        {
            ref readonly var axis = ref grid.Axes[axisIndex];
            var leastSlack = Lane.Widen(stepLanes[(top * core.Stride) + axis.Lane]) + axis.Least;
            for (var along = Math.Max(0, -leastSlack >> axis.Shift); along < axis.Cells; along++)
            {
                var left = affordable - (axis.Price * Math.Max(0, leastSlack + (along << axis.Shift)));
                if (left < 0)
                {
                    return;
                }

                var cell = firstCell + ((int)along * axis.Step);
                if (axisIndex > 0)
                {
                    work++;
                    if (axisIndex > 1 || !TrySweep(cell, left, room))
                    {
                        Visit(axisIndex - 1, cell, left, room);
                    }
                }
                else if (grid.Cheapest[cell] <= left)
                {
                    Join(cell, left < room ? (int)left : room);
                }
            }
        }
    }

    /// <summary>
    /// Filters all the cells that a visit along axis 0 would meet, as their entries lie together. False if those are so many that it is
    /// quicker to take only the cheap ones of each cell.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrySweep(int firstCell, double affordable, int room)
    {
        unchecked
        {
            ref readonly var axis = ref grid.Axes[0];
            var leastSlack = Lane.Widen(stepLanes[(top * core.Stride) + axis.Lane]) + axis.Least;
            var first = Math.Max(0, -leastSlack >> axis.Shift);
            var beyond = ((affordable - (axis.Price * leastSlack)) * axis.CellsPerLoss) + 1 + CellMargin;
            var end = double.ConvertToIntegerNative<int>(double.MaxNative(0, double.MinNative(beyond, axis.Cells)));
            if (first >= end)
            {
                return true;
            }

            var (from, to) = (grid.Starts[firstCell + (int)first], grid.Starts[firstCell + end]);
            if (to - from > LongestSweep)
            {
                return false;
            }
            for (var block = from & -EntryFilter<T>.BlockSize; block < to; block += EntryFilter<T>.BlockSize)
            {
                JoinBlock(block, from, to, room);
            }
            return true;
        }
    }

    /// <summary>Filters a cell's entries for as long as they are cheap enough.</summary>
    private void JoinFiltered(int cell, int mostCost)
    {
        unchecked
        {
            var (from, to) = (grid.Starts[cell], grid.Starts[cell + 1]);
            var block = from & -EntryFilter<T>.BlockSize;
            do
            {
                JoinBlock(block, from, to, mostCost);
                block += EntryFilter<T>.BlockSize;
            }
            while (block < to && grid.Entries[block].Cost <= mostCost);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void JoinBlock(int block, int from, int to, int mostCost)
    {
        unchecked
        {
            work++;
            for (var passing = grid.Filter.Passing(block); passing != 0; passing &= passing - 1)
            {
                if (block + BitOperations.TrailingZeroCount(passing) is var entry && entry >= from && entry < to)
                {
                    JoinEntry(entry, mostCost);
                }
            }
        }
    }

    private void JoinEntry(int entry, int room)
    {
        work++;
        var (cost, lastRank, set) = grid.Entries[entry];
        ref var change = ref table.Sets.Changes[set * core.Stride];
        if (cost <= room && lastRank < steps[top].Below && Lanes<T>.TryAdd(ref stepLanes[top * core.Stride], ref change, floors, plan))
        {
            Offer(set, cost);
        }
    }

    private void Join(int cell, int mostCost)
    {
        if (grid.HasFilter)
        {
            JoinFiltered(cell, mostCost);
            return;
        }

        unchecked
        {
            var (stride, below, changes) = (core.Stride, steps[top].Below, table.Sets.Changes);
            ref var probe = ref stepLanes[top * stride];
            foreach (var (cost, lastRank, set) in grid.Entries.AsSpan(grid.Starts[cell], grid.Starts[cell + 1] - grid.Starts[cell]))
            {
                if (cost > mostCost)
                {
                    return;
                }
                work++;
                if (lastRank < below && Lanes<T>.TryAdd(ref probe, ref changes[set * stride], floors, plan))
                {
                    Offer(set, cost);
                }
            }
        }
    }

    private void Offer(int set, int cost)
    {
        var left = steps[top].Room + 1 + extraSlack - cost;
        for (var lane = core.Problem.Goals; lane < core.Prices.Length; lane++)
        {
            left -= core.Prices[lane] * Lane.Widen(plan[lane]);
        }
        if (left < 0 || (core.HasRivals && ProbeClashesWith(set)) || !sink.TryKeep(plan, out var selection))
        {
            return;
        }

        core.StartSelection.CopyTo(selection);
        table.Sets.Apply(set, selection);
        foreach (var step in steps.AsSpan(1, top))
        {
            core.Flip(selection, step.Below);
        }
    }

    private bool ProbeHasRivalOf(int rank)
    {
        var has = false;
        for (var at = 1; at <= top && core.Parts[rank] != Detour.Alone; at++)
        {
            has |= core.Parts[steps[at].Below] == core.Parts[rank];
        }
        return has;
    }

    private bool ProbeClashesWith(int set)
    {
        var at = 1;
        while (at <= top && !table.Sets.Clashes(set, steps[at].Below))
        {
            at++;
        }
        return at <= top;
    }

    private void GrowStack()
    {
        Array.Resize(ref steps, 2 * steps.Length);
        Array.Resize(ref stepLanes, steps.Length * core.Stride);
    }

    /// <param name="Below">The rank of the flip that this step added; later flips rank below it.</param>
    /// <param name="Room">The cost that is left.</param>
    /// <param name="Next">The next rank to try adding.</param>
    private record struct Step(int Below, int Room, int Next);
}
