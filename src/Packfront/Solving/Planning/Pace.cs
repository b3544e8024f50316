using Packfront.Solving.Bounds;
using Packfront.Solving.Listing;

namespace Packfront.Solving.Planning;

/// <summary>
/// How much each search of a pass may do. It grows from pass to pass, so that the dear searches come last, when few are left.
/// </summary>
/// <remarks>
/// Work is counted in steps of the search and never in time, so the passes do not depend on speed or threads.
/// The constants come from timing the public benchmark sets; halving or doubling any one changes little.
/// </remarks>
internal sealed class Pace(ReducedProblem problem, MemoryBudget memory)
{
    /// <summary>Past this, making a Lagrangian costs more than most searches of it.</summary>
    public const int ManyItems = 2500;

    private const double Growth = 3;

    /// <summary>Between 1, where listing the plans dominates the work, and 2, where meeting in the middle does.</summary>
    private const double LogSetsPerDoubling = 1.3;

    private const long LongSearch = 20_000_000;
    private const double OverrunAllowed = 32;
    private const double PlansWanted = 30;
    private const int PartsOfALargeSearch = 8;
    private const double WorkPerState = 4;
    private const double StateDepthGrowth = 1.6;
    private const double TooDeep = 2.5;

    /// <summary>The depth that a search by states is expected to reach, as a multiple of its Lagrangian's scale.</summary>
    private double stateEffort = 1;
    private long searchCount;

    public long TotalWork { get; private set; }

    /// <summary>A search may go as deep as has two to this power of flip sets.</summary>
    public double LogSets { get; private set; } = 8;

    /// <summary>
    /// Going this deep to finish a Lagrangian is cheaper than coming back to it. In a long search the plans found by then leave little
    /// for another pass to gain.
    /// </summary>
    public double LogSetsToFinish => LogSets + (TotalWork > LongSearch ? 5 : 1);

    /// <summary>The work that a search to the pass's depth is meant to take.</summary>
    public double Work { get; private set; } = 200;

    /// <summary>Enough corners to be precise, but not so many that keeping them costs more than the searches do.</summary>
    public int MostCorners => (int)Math.Min(memory.Corners, 20_000 + (TotalWork / 2));

    /// <summary>How many Lagrangians the next pass may add, for the same reason.</summary>
    public int MostNewLagrangians =>
        (int)Math.Min(memory.Lagrangians, 32 + (TotalWork / (3000 + (12L * problem.Items * problem.LaneCount))));

    /// <summary>The total work, and about what making and loading the Lagrangians took besides.</summary>
    public long AllWork => TotalWork + (4L * searchCount * problem.Items * problem.LaneCount);

    /// <summary>
    /// Whether the search has taken about a second, or looks as if it will: a front has about (items / goals)^(goals − 1) points.
    /// </summary>
    public bool ExpectsLargeFront => AllWork > 150_000_000 || problem.Items > ManyItems
        || ((problem.Goals - 1) * Math.Log2((double)problem.Items / problem.Goals)) + Math.Log2(Math.Max(1, problem.Rows)) > 13.5;

    /// <summary>The states that the last pass allowed a search, but for the memory.</summary>
    public double LastStates => Work / Growth / WorkPerState;

    /// <summary>Whether further passes would let a search keep no more states than the last one did.</summary>
    public bool IsOutOfStates => LastStates >= memory.States;

    /// <summary>About how deep a search by states will get.</summary>
    public Loss StateDepthFor(Lagrangian lagrangian) => Loss.AtMost(lagrangian.Deepest, stateEffort * lagrangian.Scale);

    /// <summary>
    /// Expects the next searches by states to get somewhat deeper than these did. Their Lagrangians must have been rescaled.
    /// </summary>
    public void AdvanceStates(List<Enumeration> searches)
    {
        var efforts = new List<double>();
        foreach (var search in searches)
        {
            if (search.ListsStates && !search.IsAbandoned && !(search.Closes && search.Reached >= search.Depth))
            {
                efforts.Add((double)search.Reached / search.Lagrangian.Scale);
            }
        }
        efforts.Sort();
        stateEffort = efforts.Count == 0 ? stateEffort * StateDepthGrowth : Math.Max(1e-3, efforts[efforts.Count / 2] * StateDepthGrowth);
    }

    /// <summary>A search by states, which itself finds out how much of the depth it can afford.</summary>
    public Enumeration ByStates(Lagrangian lagrangian, Loss closing)
    {
        // Starting much too deep would keep the most states allowed through every stage.
        var depth = Loss.AtMost(closing, TooDeep * Math.Max((double)StateDepthFor(lagrangian), (double)lagrangian.Searched + 1));
        var mostStates = (int)Math.Min(Work / WorkPerState, memory.States);
        return new Enumeration(lagrangian, depth) { MostStates = mostStates, Closes = depth >= closing };
    }

    /// <summary>Sets the limits of a search by joins whose depth is chosen.</summary>
    public Enumeration Size(Enumeration search)
    {
        var balanced = Math.Pow(2, Math.Min(search.LogSets, 60) / 2);
        search.TableSize = (int)Math.Clamp(Math.Min(balanced, 2 * Work), 16, memory.TableEntries);
        search.Parts = search.TableSize >= 1024 ? PartsOfALargeSearch : 1;
        search.MostWork = (long)Math.Min(OverrunAllowed * Work, 1e18);
        search.ExtraSlack = search.Closes ? 0 : Math.Max(0, SlackForPlans(search) - (double)search.Depth);
        return search;
    }

    /// <summary>Starts a step back, so that advancing past no searches repeats the pass that was interrupted.</summary>
    public void Resume(double logSets, double work, long totalWork) =>
        (LogSets, Work, TotalWork) = (logSets - (Math.Log2(Growth * Growth) * LogSetsPerDoubling), work / Growth, totalWork);

    /// <summary>Sets the next pass's depth by the work that this one's took: ties that merge make deep searches cheap.</summary>
    public void Advance(List<Enumeration> searches)
    {
        var works = new List<ulong>();
        foreach (var search in searches)
        {
            TotalWork += search.Work;
            if (!search.Closes && !search.ListsStates)
            {
                works.Add((ulong)search.Work);
            }
        }
        searchCount += searches.Count;
        works.Sort();

        Work = Math.Min(Work * Growth, 1e18);
        var median = works.Count == 0 ? Work / Growth : works[works.Count / 2] + 1;
        LogSets += Math.Max(0.5, Math.Log2(Work / median) * LogSetsPerDoubling);
    }

    /// <summary>About the loss on slack within which the search's flip sets should leave a useful number of feasible plans.</summary>
    public static double SlackForPlans(Enumeration search)
    {
        var problem = search.Lagrangian.Problem;

        // Flip sets scatter each slack over several items' weight, and the affordable slacks fill a simplex.
        var (logVolume, rows) = (Math.Log2(PlansWanted) - search.LogSets, 0);
        for (var lane = problem.Goals; lane < problem.LaneCount; lane++)
        {
            if (search.Lagrangian.Multipliers[lane] * problem.TypicalSizes[lane] * 8 is var scatter && scatter > (double)search.Depth)
            {
                logVolume += Math.Log2(scatter * ++rows);
            }
        }
        return rows == 0 ? 0 : Math.Pow(2, logVolume / rows);
    }
}
