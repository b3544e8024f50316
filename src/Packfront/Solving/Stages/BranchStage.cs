using Packfront.Solving.Branching;

namespace Packfront.Solving.Stages;

/// <summary>
/// Searches the open corners by branch and bound, in waves: first to coarse tolerances, which fills the front evenly, then to none.
/// </summary>
internal sealed class BranchStage(SearchState state, RootProgram root) : Stage
{
    private const long BytesPerCorner = 400;
    private const int SettledPlansPerFind = 8;

    private Forest? forest;
    private OpenCorners? openCorners;
    private ToleranceSchedule? schedule;
    private long cornerSteps;
    private bool hasGivenUp;

    public override double Share => state.CanBranch && !hasGivenUp ? forest?.Priority ?? 1 : 0;

    public override double Delay => BranchingLimits.Delay(state);

    public override long Bytes => (forest?.Bytes ?? 0) + (BytesPerCorner * (openCorners?.Count ?? 0));

    public override Outcome Run(long allowance)
    {
        if (state.MustStop && state.Solutions.Count > 0)
        {
            return Outcome.Stopped;
        }
        if (root.Program is null)
        {
            return Outcome.Proven;
        }

        forest ??= new Forest(state, root.Program);
        openCorners ??= new OpenCorners(root.Program, state.Floors, state.Ceilings);
        schedule ??= new ToleranceSchedule(state.GapWanted);
        for (var end = Steps + allowance; Steps < end && !state.MustStop;)
        {
            if (!forest.IsBusy && !TryBeginWave(forest, openCorners, schedule))
            {
                return Outcome.Proven;
            }
            forest.Run(end - Steps);
            Steps = forest.Steps + cornerSteps;
            if (forest.IsOutOfMemory)
            {
                (hasGivenUp, forest, openCorners) = (true, null, null);
                break;
            }
            if (!forest.IsBusy && state.Solutions.Count > 0 && openCorners.Tolerances() is { } tolerances)
            {
                state.Proof.OfferTolerances(tolerances);
                state.Publish();
            }
        }
        return state.MustStop ? Outcome.Stopped : Outcome.Yielded;
    }

    /// <summary>False if no corner is open.</summary>
    private bool TryBeginWave(Forest idle, OpenCorners corners, ToleranceSchedule tolerances)
    {
        var mostCorners = (int)Math.Clamp(state.MemoryLimit / 8 / BytesPerCorner, 64, 1 << 24);
        corners.Advance(state.Solutions.Points, root.GoalBounds, mostCorners, state.Workers, state.Deadline);
        cornerSteps += 1000 + (20L * state.Goals * corners.Count);
        if (corners.Count == 0)
        {
            return false;
        }

        // While waves still find much, an exact search would spend its time on plans that are soon beaten.
        var isSettled = state.Solutions.Count > Math.Max(SettledPlansPerFind, SettledPlansPerFind * idle.Finds);
        while (true)
        {
            var wave = root.NewWave() with { Tolerance = tolerances.Current, MayBeExact = isSettled && state.GapWanted == 0 };
            if (state.GapWanted == 0 && wave.Lattice.IsWithinOneStep(wave.Along(wave.Tolerance)))
            {
                wave = wave with { Tolerance = 0 };
            }
            if (corners.Choose(wave) is { Count: > 0 } groups)
            {
                idle.Begin(wave, groups);
                return true;
            }
            tolerances.Tighten(Steps, state.Solutions.Count);
        }
    }
}
