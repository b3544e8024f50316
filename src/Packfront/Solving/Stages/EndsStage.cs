using Packfront.Solving.Branching;

namespace Packfront.Solving.Stages;

/// <summary>Finds and proves each goal's best total, by branch and bound.</summary>
internal sealed class EndsStage(SearchState state, RootProgram root) : Stage
{
    private const double FirstShare = 2;

    /// <summary>Once every goal's best is known to within this share of its range, the rest of the front matters more.</summary>
    private const double Near = 0.01;
    private const double ShareWhenNear = 0.4;

    private Forest? forest;

    /// <summary>For each goal, the corner just beyond its best total; null once that is proven. Empty if it has given up.</summary>
    private OpenCorner?[]? ends;

    public override double Share =>
        IsDone || state.Goals == 1 || !state.CanBranch ? 0 : (AreAllNear ? ShareWhenNear : FirstShare) * (forest?.Priority ?? 1);

    public override double Delay => BranchingLimits.Delay(state);

    public override long Bytes => forest?.Bytes ?? 0;

    private bool IsDone => ends is not null && Array.TrueForAll(ends, end => end is null);

    private bool AreAllNear => ends is not null && Array.TrueForAll(Integers.Below(state.Goals), IsNear);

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
        for (var end = Steps + allowance; Steps < end && !IsDone && !state.MustStop;)
        {
            if (!forest.IsBusy)
            {
                BeginWave(forest);
            }
            forest.Run(end - Steps);
            Steps = forest.Steps;
            if (forest.IsOutOfMemory)
            {
                ends = [];
            }
            else if (!forest.IsBusy)
            {
                OfferBounds();
            }
        }
        forest = IsDone ? null : forest;
        return state.MustStop ? Outcome.Stopped : Outcome.Yielded;
    }

    private void BeginWave(Forest idle)
    {
        ends ??= [.. state.Floors.Select(_ => new OpenCorner(state.Floors, Region.Whole(root.Program!)))];
        var groups = new List<List<OpenCorner>>();
        for (var goal = 0; goal < ends.Length; goal++)
        {
            if (ends[goal]?.Region is { } region)
            {
                long[] corner = [.. state.Floors];
                corner[goal] = BestOf(goal) + 1;
                groups.Add([ends[goal] = new OpenCorner(corner, region)]);
            }
        }
        idle.Begin(root.NewWave() with { SeeksEnds = true }, groups);
    }

    /// <summary>No plan that has not been found reaches a lifted corner.</summary>
    private void OfferBounds()
    {
        for (var goal = 0; goal < ends!.Length; goal++)
        {
            if (ends[goal] is { } end)
            {
                var most = Math.Max(BestOf(goal), end.Region is null ? long.MinValue : end.Lifted[goal] - 1);
                root.GoalBounds[goal] = Math.Min(root.GoalBounds[goal], most);
                state.Proof.OfferGoalBound(goal, most);
                ends[goal] = most == BestOf(goal) ? null : end;
            }
        }
    }

    private bool IsNear(int goal) => root.GoalBounds[goal] - BestOf(goal) <= Near * state.Solutions.Ranges[goal];

    private long BestOf(int goal) => Math.Max(state.Floors[goal], state.Solutions.Count == 0 ? long.MinValue : state.Solutions.Best[goal]);
}
