using Packfront.Solving.Branching.Simplex;

namespace Packfront.Solving.Branching;

/// <summary>Turns open corners into searches for a tree, by solving the relaxation towards each.</summary>
/// <remarks>
/// A corner that lies deep below its bound has a wide hole above it, where few columns can be fixed and the first plans met are poor. It is
/// lifted to just under the bound instead: that search is small, and finds the best plans in the middle of the hole. Shallow corners are
/// searched as they are, together with their neighbours, and so are closed.
/// </remarks>
internal sealed class Surveyor(int goals, Scratch scratch, Finds finds, Tree tree)
{
    /// <summary>A neighbour shares the seed's search if it lies at most this many times as deep.</summary>
    private const double NeighbourDepth = 2;

    /// <summary>A corner is lifted if it lies this many times deeper than its allowance.</summary>
    private const double Deep = 1.5;

    /// <summary>
    /// A tolerance that takes less than this share off a corner's depth saves too little to be worth a search of its own.
    /// </summary>
    private const double LeastSaving = 0.15;

    /// <summary>Rounding errors build up in a tableau that is used for long.</summary>
    private const int SolvesPerTableau = 200;

    private readonly Node root = new(goals, scratch);
    private readonly Domain narrowed = new(scratch);
    private readonly Certificate bound = new(goals, scratch);
    private List<OpenCorner> waiting = [];
    private Wave? wave;
    private int solves;
    private long pivots;

    /// <summary>Corners of one program each, for it to take in turn.</summary>
    public Queue<List<OpenCorner>> Groups { get; } = new();

    public long Bytes => root.Bytes;

    /// <summary>The steps that it has spent on the relaxation in hand.</summary>
    public long Preparation { get; private set; }

    public bool HasWork => waiting.Count > 0 || Groups.Count > 0;

    /// <summary>Takes a few pivots, and may give the tree a search. The tree must be idle.</summary>
    public void Step(Wave current)
    {
        var before = scratch.Steps;
        if (waiting.Count == 0)
        {
            waiting.AddRange(Groups.Dequeue());
        }
        Prepare(current);

        var seed = waiting[^1];
        seed.Lifted.CopyTo(root.Target, 0);
        var outcome = root.Solve(current, cutoff: 0);
        pivots = outcome == SimplexOutcome.Unfinished ? pivots + Node.PivotsAtATime : 0;
        if (outcome == SimplexOutcome.Unfinished && pivots <= root.MostPivots)
        {
            Preparation += scratch.Steps - before;
            return;
        }

        solves++;
        bound.Derive(root.Domain, root.Relaxation, outcome, current.Sizes);
        root.HasRelaxation = outcome == SimplexOutcome.Optimal || bound.DepthOf(seed.Lifted) < 0;
        Preparation += scratch.Steps - before;
        Launch(seed);
    }

    private void Prepare(Wave current)
    {
        var program = waiting[^1].Region!.Program;
        if (!ReferenceEquals(program, root.Domain.Program))
        {
            // An infeasible row is left for the relaxation to find.
            root.Domain.Reset(program);
            root.Domain.Propagate();
            root.HasRelaxation = false;
        }
        root.HasRelaxation &= ReferenceEquals(current.Direction, wave?.Direction) && solves < SolvesPerTableau;
        (wave, solves) = (current, root.HasRelaxation ? solves : 0);
    }

    /// <summary>Settles the seed, and the waiting corners that the bound puts out of reach or that can share the seed's search.</summary>
    private void Launch(OpenCorner seed)
    {
        var before = scratch.Steps;
        var allowance = seed.Region!.AllowanceFor(seed.Totals);

        // A search of less than one unit of each goal could find nothing.
        var allowed = (allowance * bound.Weigh(wave!.Grains)) + bound.Weights.Sum();
        var depth = bound.DepthOf(seed.Lifted);
        var isDeep = depth > Deep * allowed && root.HasRelaxation;
        var savesLittle = wave.MayBeExact && depth > (1 - LeastSaving) * bound.DepthOf(seed.Totals) && depth > 0;
        var tolerances = wave.Along(
            isDeep ? wave.Tolerance + ((depth - allowed) / bound.Weigh(wave.RangesFrom(seed.Totals)))
            : savesLittle ? 0
            : wave.Tolerance);
        if (isDeep && root.Relaxation.IsSparse)
        {
            RoundSolution(seed);
        }

        var settled = Gather(seed, tolerances, isDeep, Deep * allowed);
        if (root.HasRelaxation && depth >= 0)
        {
            root.Relaxation.Shrink();
        }

        // With no tolerance, the search closes its corners.
        var isExact = !tolerances.AsSpan().ContainsAnyExcept(0);
        var program = isExact ? null : ProgramWithin(settled.Max(corner => bound.DepthOf(corner.Totals)));
        var search = new Search(wave, wave.SeeksEnds ? OtherGoalsExcused(seed) : tolerances, Preparation + scratch.Steps - before);
        var next = program is null ? null : new Region(program, allowance)
        {
            // The first corner's successors leave goals free in which it was lifted.
            Tolerances = isDeep && wave.IsFirst(seed.Totals) ? null : tolerances,
            Corner = seed.Totals,
            Search = search,
        };
        settled.ForEach(corner => corner.Region = bound.DepthOf(corner.Totals) < 0 ? null : next);
        Preparation = 0;
        tree.Begin(root, bound, search);
    }

    /// <summary>Where a search is dear and a hole is wide, even a rounding of the solution is likely to be a new plan.</summary>
    private void RoundSolution(OpenCorner seed)
    {
        root.Corners.Clear();
        root.Corners.Add(seed.Totals);
        if (!Rounding.TryRecordEdge(root, finds, scratch))
        {
            Rounding.RecordAnyRounding(root, finds, scratch);
        }
    }

    /// <summary>Takes the seed and the neighbours that make its search little deeper, and gives the root their lifted corners.</summary>
    /// <param name="seed">The corner that the bound was made for.</param>
    /// <param name="lift">What they are lifted by.</param>
    /// <param name="isDeep">Whether that is more than the wave asks for.</param>
    /// <param name="mostDepth">How deep any of them may lie.</param>
    private List<OpenCorner> Gather(OpenCorner seed, long[] lift, bool isDeep, double mostDepth)
    {
        wave!.Lift(seed.Totals, lift, isDeep, root.Target);
        var reach = Math.Clamp(NeighbourDepth * bound.DepthOf(root.Target), -1, mostDepth);

        // A neighbour that a deep seed's lift would put out of reach can do with less.
        var least = isDeep ? 0 : long.MinValue;
        var lifted = new long[goals];
        var settled = TakeWaiting(corner =>
        {
            wave.Lift(corner.Totals, lift, isDeep, lifted);
            return corner == seed || (bound.DepthOf(lifted) is var depth && depth >= least && depth <= reach);
        });
        root.Corners.Clear();
        foreach (var corner in settled)
        {
            wave.Lift(corner.Totals, lift, isDeep, corner.Lifted);
            root.Corners.Add(corner.Lifted);
        }
        return settled;
    }

    private List<OpenCorner> TakeWaiting(Predicate<OpenCorner> isTaken)
    {
        var (taken, all) = (new List<OpenCorner>(), waiting);
        waiting = [];
        all.ForEach(corner => (isTaken(corner) ? taken : waiting).Add(corner));
        scratch.Steps += 8L * goals * (waiting.Count + taken.Count);
        return taken;
    }

    private long[] OtherGoalsExcused(OpenCorner end) =>
        Array.ConvertAll(Integers.Below(goals), goal => wave!.AsksNothing(end.Totals, goal) ? wave.Ceilings[goal] - wave.Floors[goal] : 0);

    /// <summary>A program with every plan that lies no deeper under the bound than this; null if there is none.</summary>
    private Subprogram? ProgramWithin(long depth)
    {
        if (depth < 0)
        {
            return null;
        }
        narrowed.CopyFrom(root.Domain);
        bound.Narrow(narrowed, depth);
        return !narrowed.Propagate() ? null : Restriction.Pays(narrowed) ? Restriction.Of(narrowed, scratch) : narrowed.Program;
    }
}
