namespace Packfront.Solving;

/// <summary>Shares the memory limit among the things that grow.</summary>
/// <remarks>No share depends on the number of threads, so neither does the result.</remarks>
internal sealed class MemoryBudget(long bytes, ReducedProblem problem, int laneBytes)
{
    /// <summary>Keeps every flat array within what an <see cref="int"/> can index.</summary>
    private const int MostElements = 1 << 28;

    private readonly long bytesPerTableEntry = (2L * laneBytes * (problem.LaneCount + 7)) + 160;
    private readonly long bytesPerState = (36L * (problem.LaneCount + 3)) + 64;
    private readonly int words = problem.Words;

    /// <summary>A plan is held in the archive, its tree, the corners' list and the result, and twice while they are rebuilt.</summary>
    public int Plans => Math.Min(Share(0.45, (40L * problem.Goals) + (32L * words) + 120), MostElements / (words + problem.Goals));

    /// <summary>The old corners stay until the new ones are all made.</summary>
    public int Corners => Share(0.2, 2 * ((4L * problem.Goals) + 12));

    public int Cuts => Share(0.15, (8L * problem.Items) + (64L * problem.LaneCount) + 256);

    /// <summary>Past half a million entries a table misses the cache more often than it saves a probe.</summary>
    public int TableEntries => Math.Min(Share(0.1, bytesPerTableEntry), 1 << 19);

    public int States => Math.Min(Share(0.2, bytesPerState), MostElements / (8 * (problem.LaneCount + 3)));

    /// <summary>How many searches of these sizes fit at once.</summary>
    public int Searches(int tableEntries, int states) =>
        (int)Math.Clamp(Math.Min(0.2 * bytes / (bytesPerTableEntry * tableEntries), 0.4 * bytes / (bytesPerState * states)), 1, int.MaxValue);

    private int Share(double share, long bytesEach) => (int)Math.Clamp(share * bytes / bytesEach, 16, MostElements);
}
