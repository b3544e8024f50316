namespace Packfront.Solving.Annealing;

/// <summary>Finds good solutions long before they can be proven: first any, then each goal's best and those between.</summary>
/// <remarks>A fixed number of walkers work apart, and meet only in the archive, between batches. So the threads change nothing.</remarks>
internal sealed class AnnealingStage(SearchState state) : Stage
{
    private const long StepsPerBatch = 1_000_000;

    /// <summary>A walker's step is a jump in memory, and takes about as long as this many of the other stages'.</summary>
    private const int StepWeight = 2;

    private const double FirstDelay = 2_000_000;
    private const double PlainDelay = 30_000_000;

    /// <summary>It has a share of 1 while its recent advances add up to this.</summary>
    private const double FairAdvance = 0.002;

    /// <summary>With a smaller gap proven, its share is less than 1: it has little to add, and the proof is going well.</summary>
    private const double FairGap = 0.15;

    private const double MostShare = 2;
    private const double LeastShare = 0.08;
    private const double MostLateShare = 0.5;

    /// <summary>A search that has taken this many steps will not be proven soon, so that any better solution is worth having.</summary>
    private const double LongSearch = 1e9;

    /// <summary>It gives up once its work has grown this many times with no advance, so that a search out of memory ends.</summary>
    private const int Patience = 16;

    private const int FirstPatiencePerEntry = 2000;

    private Walker[]? walkers;
    private long givesUpAt = long.MaxValue;
    private long bytes;

    /// <summary>Its advances, each fading with the square of its work.</summary>
    private double pace = FairAdvance;

    public override double Share
    {
        get
        {
            if (IsNeedless || Steps > givesUpAt)
            {
                return 0;
            }

            // Until its first runs have cooled, it is too soon to judge it.
            var promise = walkers is not null && Array.TrueForAll(walkers, walker => walker.IsWarmedUp) ? pace / FairAdvance : MostShare;
            var room = (state.Proof.Gap ?? MostShare) / FairGap;
            var lateShare = Math.Min(Math.Min(state.Steps / LongSearch, MostLateShare), 2 * Math.Min(room, 2 * promise));
            return Math.Max(LeastShare, Math.Max(lateShare, Math.Min(promise, room)));
        }
    }

    public override double Delay => state.IsPlainKnapsack ? PlainDelay : FirstDelay;

    public override long Bytes => bytes;

    private bool IsNeedless => state.IsSimpleKnapsack && state.Program.DecisionColumns == state.Program.Columns;

    public override Outcome Run(long allowance)
    {
        var lanes = walkers ??= Begin();
        var (stepsBefore, pointsBefore) = (Steps, state.Solutions.Points);

        // An allowance grows with all stages' steps, and would be far more than a small share.
        var until = Steps + Math.Min(allowance, state.Tactics.FirstAllowance + (Steps / 2));
        while (Steps < until)
        {
            RunBatch(lanes, Math.Min(StepsPerBatch, 1 + ((until - Steps) / StepWeight / lanes.Length)));
            if (state.MustStop)
            {
                return Outcome.Stopped;
            }
        }

        var advance = Advance.Since(pointsBefore, state.Solutions);
        Steps += Advance.StepsFor(pointsBefore);
        var fading = (double)stepsBefore / Steps;
        pace = Math.Min(MostShare * FairAdvance, (pace * fading * fading) + advance);
        givesUpAt = advance > 0 ? Math.Max(givesUpAt, Patience * Steps) : givesUpAt;
        return Outcome.Yielded;
    }

    private Walker[] Begin()
    {
        var landscape = new Landscape(state.Program, state.Presolve);
        Steps += 1 + (20 * landscape.Entries);
        givesUpAt = (Patience * state.Tactics.FirstAllowance) + (FirstPatiencePerEntry * landscape.Entries);
        bytes = landscape.Bytes + (Walker.Count * Walker.BytesFor(landscape));
        return [.. Enumerable.Range(0, Walker.Count).Select(number => new Walker(state, landscape, number))];
    }

    private void RunBatch(Walker[] lanes, long stepsEach)
    {
        var before = lanes.Sum(lane => lane.Steps);
        Steps += Sieve.RunBatch(state, Array.ConvertAll(lanes, lane => lane.Sieve), lane => lanes[lane].Run(stepsEach));
        Steps += StepWeight * (lanes.Sum(lane => lane.Steps) - before);
    }
}
