using Packfront.Programs;
using Packfront.Solving.Branching;
using Packfront.Solving.Dominance;
using Packfront.Solving.Proof;
using Packfront.Solving.Reducing;
using Packfront.Solving.Resuming;

namespace Packfront.Solving;

/// <summary>What the stages of one solve share: the program, the solutions found, what is proven, and the limits.</summary>
/// <remarks>Every total here is in the program's own units, constants included.</remarks>
internal sealed class SearchState
{
    private const int FewBudgets = 4;

    private readonly SolveOptions options;
    private readonly int mostSolutions;
    private bool? canBranch;

    /// <param name="program">What to solve.</param>
    /// <param name="presolve">Its presolve.</param>
    /// <param name="archive">An empty archive, which will hold totals as <see cref="Presolve.Scaling"/> reduces them.</param>
    /// <param name="options">When to stop and what to use.</param>
    /// <param name="deadline">The time limit and cancellation.</param>
    /// <param name="slab">See <see cref="Slab"/>.</param>
    public SearchState(
        IntegerProgram program, Presolve presolve, Archive archive, SolveOptions options, Deadline deadline, (long Least, long Most)? slab)
    {
        this.options = options;
        Program = program;
        Presolve = presolve;
        Deadline = deadline;
        Slab = slab;
        Workers = new Workers(options.Threads);
        Solutions = new Solutions(presolve, archive, Workers);
        Proof = new ProvenBounds(Solutions, presolve.Scaling);
        mostSolutions = MemoryBudget.MostPlans(options.MemoryLimit, Goals, program.Digits.Words);

        var (floors, ceilings) = presolve.Scaling.BoxOf(slab);
        Floors = presolve.Scaling.ToProgram(floors);
        Ceilings = presolve.Scaling.ToProgram(ceilings);
        Checkpointer = options.Checkpoints is { } store ? new Checkpointer(this, archive, store) : null;
        Checkpointer?.Resume();
    }

    public IntegerProgram Program { get; }

    public Presolve Presolve { get; }

    public Solutions Solutions { get; }

    public ProvenBounds Proof { get; }

    public Deadline Deadline { get; }

    public Workers Workers { get; }

    /// <summary>Null where none are kept.</summary>
    public Checkpointer? Checkpointer { get; }

    /// <summary>The least total of each goal that a proof must speak of.</summary>
    public long[] Floors { get; }

    /// <summary>The greatest total of each goal that a proof must speak of.</summary>
    public long[] Ceilings { get; }

    /// <summary>The steps of all finished turns.</summary>
    public long Steps { get; set; }

    /// <summary>What the stages whose turn it is not keep in memory.</summary>
    public long OtherStagesBytes { get; set; }

    public int Goals => Program.Goals.Length;

    public Tactics Tactics => options.Tactics;

    /// <summary>If given, proofs need speak only of the solutions whose first goal lies in this range.</summary>
    public (long Least, long Most)? Slab { get; }

    public double GapWanted => options.Gap;

    public long MemoryLimit => options.MemoryLimit;

    /// <summary>The bytes that the running stage may hold.</summary>
    public long MemoryLeft =>
        Math.Max(0, MemoryLimit - OtherStagesBytes - (Solutions.Count * MemoryBudget.BytesPerPlan(Goals, Program.Digits.Words)));

    /// <summary>Whether only a few budgets are left after presolve. No general method beats the core search on those.</summary>
    public bool IsPlainKnapsack => Presolve.Rows.Count <= Tactics.MostPlainRows && !Presolve.Rows.Exists(row => row.Capacity < 0);

    /// <summary>Whether they are so few that the core search beats both branching and annealing by far.</summary>
    public bool IsSimpleKnapsack => IsPlainKnapsack && Presolve.Rows.Count <= FewBudgets;

    /// <summary>Whether branch and bound takes part. The stages that are slower on the programs that it suits then stand back.</summary>
    public bool CanBranch => canBranch ??= BranchingLimits.Allow(this);

    /// <summary>Whether the time is up, the caller has cancelled, or the solutions have outgrown their memory.</summary>
    public bool HasHitALimit => Deadline.HasPassed || Solutions.Count > mostSolutions;

    /// <summary>Whether a limit is hit, or as much is proven as was asked for.</summary>
    public bool MustStop => HasHitALimit || HasReachedGap;

    private bool HasReachedGap => Proof.Gap <= GapWanted;

    /// <summary>Reports progress, and takes a snapshot or a checkpoint if one is due.</summary>
    public void Publish()
    {
        options.Progress?.Report(new SolveProgress(Deadline.Elapsed, Solutions.Count, Solutions.Count == 0 ? null : Proof.Gap));
        if (Solutions.Count > 0)
        {
            options.Snapshots?.OfferIfDue(Deadline.Elapsed, Snapshot);
        }
        if (Checkpointer is not null && !Deadline.HasPassed)
        {
            Checkpointer.SaveIfDue(isLast: false);
        }
    }

    /// <summary>Ends the search, with a last checkpoint unless the front is complete.</summary>
    public ProgramFront Finish(string method)
    {
        var reason = ReasonForEnding();
        if (reason != StopReason.Completed)
        {
            Checkpointer?.SaveIfDue(isLast: true);
        }

        // Bounds proven within a slab do not hold for the whole program.
        var goalBounds = Slab is null && Solutions.Count > 0 ? Proof.GoalBounds : null;
        return Solutions.ToFront(Proof.Tolerances, reason, method) with { GoalBounds = goalBounds };
    }

    private ProgramFront Snapshot() => Solutions.ToSnapshot(Proof.Tolerances) with { GoalBounds = Proof.GoalBounds };

    /// <summary>A stage that could finish the proof gives up only for want of memory.</summary>
    private StopReason ReasonForEnding() =>
        Proof.Gap == 0 ? StopReason.Completed
        : HasReachedGap ? StopReason.GapReached
        : Deadline.HasPassed ? Deadline.Reason
        : StopReason.MemoryLimit;
}
