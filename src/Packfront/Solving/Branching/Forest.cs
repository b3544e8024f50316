using System.Runtime.InteropServices;

namespace Packfront.Solving.Branching;

/// <summary>
/// Runs searchers side by side, in rounds of counted steps. Between rounds they share their finds, and idle ones take work.
/// </summary>
/// <remarks>The number of searchers owes nothing to the number of threads, so neither does any result.</remarks>
internal sealed class Forest
{
    /// <summary>Short rounds share finds soon, and long ones leave no thread waiting. So they grow with the work done.</summary>
    private const long ShortestRound = 200_000;
    private const int FewestInGroup = 128;
    private const long LongestRound = 4_000_000;
    private const long RoundsPerDoubling = 2_000;

    private const long SlowRelaxation = 20_000_000;
    private const long EarlySteps = 800_000_000;
    private const double SlowPriority = 0.05;

    private readonly SearchState state;
    private readonly Searcher[] searchers;
    private readonly PseudoCosts costs;
    private readonly Queue<List<OpenCorner>> groups = new();

    /// <summary>The points that the wave's corners have not taken in.</summary>
    private readonly List<long> news = [];

    /// <summary>Hashes of the points that the wave knows of. A collision only keeps one from it.</summary>
    private readonly HashSet<ulong> known = [];
    private long versionKnown;
    private Wave? wave;

    public Forest(SearchState state, Subprogram root)
    {
        this.state = state;
        var (size, mostBytes) = (BranchingLimits.Searchers(state), BranchingLimits.MostBytes(state));
        costs = new PseudoCosts(root.WholeColumns);
        searchers = new Searcher[size];
        for (var index = 0; index < size; index++)
        {
            searchers[index] = new Searcher(state.Goals, root.WholeColumns, news, mostBytes / size, state.Tactics);
        }
    }

    public bool IsBusy => groups.Count > 0 || Array.Exists(searchers, searcher => searcher.IsBusy);

    public bool IsOutOfMemory => Array.Exists(searchers, searcher => searcher.Tree.IsOutOfMemory);

    /// <summary>
    /// A factor on its stage's share. Where one relaxation takes long, the first seconds are better spent on finding plans.
    /// </summary>
    public double Priority =>
        state.Steps < EarlySteps && Array.Exists(searchers, searcher => searcher.Surveyor.Preparation > SlowRelaxation) ? SlowPriority : 1;

    /// <summary>How many solutions this wave has found.</summary>
    public int Finds { get; private set; }

    public long Steps => searchers.Sum(searcher => searcher.Steps);

    public long Bytes => searchers.Sum(searcher => searcher.Bytes);

    /// <summary>Starts a wave, on corners that have taken in the archive. The last wave must be over.</summary>
    public void Begin(Wave next, List<List<OpenCorner>> corners)
    {
        wave = next;
        Finds = 0;

        // A long list is cut up, so that every searcher has a part.
        var longest = Math.Max(FewestInGroup, corners.Sum(group => group.Count) / searchers.Length);
        foreach (var part in corners.SelectMany(group => group.Chunk(longest)))
        {
            groups.Enqueue([.. part]);
        }
        HearOfArchive();
        news.Clear();
    }

    /// <summary>Carries the wave on for about so many steps, and archives its finds.</summary>
    public void Run(long allowance)
    {
        HearOfArchive();
        var found = new List<long[]>();
        for (var end = Steps + allowance; IsBusy && Steps < end && !IsOutOfMemory && !state.Deadline.HasPassed;)
        {
            RunRound(Math.Min(allowance, Math.Clamp(Steps / RoundsPerDoubling, ShortestRound, LongestRound)), found);
        }

        var (digits, words) = (state.Program.Digits, state.Program.Digits.Words);
        var solutions = new ulong[found.Count * words];
        for (var index = 0; index < found.Count; index++)
        {
            digits.Encode(found[index], solutions.AsSpan(index * words, words));
        }
        state.Solutions.Add(solutions, found.Count);
        Finds += found.Count;
    }

    /// <summary>Passes on what other stages have found.</summary>
    private void HearOfArchive()
    {
        for (var index = 0; versionKnown != state.Solutions.Version && index < state.Solutions.Count; index++)
        {
            if (known.Add(PointHash.Of(state.Solutions.PointAt(index))))
            {
                news.AddRange(state.Solutions.PointAt(index));
            }
        }
        versionKnown = state.Solutions.Version;
    }

    private void RunRound(long steps, List<long[]> found)
    {
        Share();
        var busy = Array.FindAll(searchers, searcher => searcher.IsBusy);
        state.Workers.For(busy.Length, index =>
        {
            busy[index].Costs.CopyFrom(costs);
            busy[index].Run(steps, wave!, state.Deadline);
        });

        var firstNew = news.Count;
        foreach (var searcher in busy)
        {
            searcher.Finds.Publish(found);
            costs.LearnFrom(searcher.Costs);
        }
        for (var at = firstNew; at < news.Count; at += state.Goals)
        {
            known.Add(PointHash.Of<long>(CollectionsMarshal.AsSpan(news).Slice(at, state.Goals)));
        }
    }

    /// <summary>
    /// An idle searcher takes a run of the groups left, or else half of another's, or else the oldest node of the deepest tree.
    /// </summary>
    private void Share()
    {
        foreach (var idle in Array.FindAll(searchers, searcher => !searcher.IsBusy))
        {
            var (source, parts) = groups.Count > 0
                ? (groups, searchers.Length)
                : (searchers.MaxBy(searcher => searcher.Surveyor.Groups.Count)!.Surveyor.Groups, 2);
            for (var count = (source.Count + parts - 1) / parts; count > 0; count--)
            {
                idle.Surveyor.Groups.Enqueue(source.Dequeue());
            }
            if (!idle.IsBusy && searchers.MaxBy(searcher => searcher.Tree.OpenNodes) is { Tree.OpenNodes: > 1 } victim)
            {
                idle.Tree.StealFrom(victim.Tree);
            }
        }
    }
}
