using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Packfront.Solving.Dominance;

namespace Packfront.Solving.Proof;

/// <summary>One thread's means of replacing corners by those that a batch of new points leaves above them.</summary>
/// <remarks>
/// Source: Klamroth, Lacour and Vanderpooten's redundancy avoidance for local bounds (EJOR 245(3), 2015). A point above a corner
/// splits it once for each goal, and the split in goal k is needed only if the corner's other supports reach the point in k.
/// Departures: ties are broken as if later points were a little lower, and each corner is split on its own, depth first, with the
/// points above it in their common order. Cost: O(goals²) for each corner made, plus the points above it.
/// </remarks>
/// <param name="problem">The problem searched.</param>
/// <param name="points">Every point that may support a corner, the batch included.</param>
/// <param name="mayAdd">Told of corners made; false means that the batch is given up.</param>
internal sealed class CornerSplitter(ReducedProblem problem, long[] points, Func<int, bool> mayAdd)
{
    private readonly int goals = problem.Goals;
    private readonly int[] supports = new int[problem.Goals];
    private readonly long[] lowest = new long[problem.Goals];
    private readonly List<int> found = [];

    /// <summary>A stack of lists: for the corner being split and each of its ancestors, the points above it.</summary>
    private int[] above = new int[256];
    private List<CornerBlock> made = [];
    private int cut;
    private bool isGivenUp;

    /// <summary>Returns the corners that replace these. The tree numbers the batch from <paramref name="firstPoint"/>.</summary>
    public List<CornerBlock> Split(CornerSet corners, List<CornerBlock> blocks, DominanceTree<long> batch, int firstPoint)
    {
        made = [];
        foreach (var block in blocks)
        {
            for (var corner = 0; corner < block.Count && !isGivenUp; corner++)
            {
                corners.Locate(block, corner, lowest);
                found.Clear();
                batch.CollectCovering(lowest, found);
                CollectionsMarshal.AsSpan(found).Sort();
                Reserve(found.Count);
                for (var at = 0; at < found.Count; at++)
                {
                    above[at] = firstPoint + found[at];
                }
                block.SupportsOf(corner).CopyTo(supports);
                cut = block.Cuts[corner];
                Split(0, found.Count);
            }
        }
        mayAdd(made.Count == 0 ? 0 : made[^1].Count);
        return made;
    }

    private void Split(int from, int to)
    {
        if (from == to)
        {
            Emit();
            return;
        }

        unchecked
        {
            var point = above[from];
            Reserve(to + to - from);
            for (var k = 0; k < goals && !isGivenUp; k++)
            {
                var height = points[(point * goals) + k];
                var isNeeded = height < problem.Highest[k];
                for (var other = 0; other < goals; other++)
                {
                    isNeeded &= (other == k) | (height <= points[(supports[other] * goals) + k]);
                }
                if (!isNeeded)
                {
                    continue;
                }

                var (list, end) = (above, to);
                for (var at = from + 1; at < to; at++)
                {
                    list[end] = list[at];
                    end += points[(list[at] * goals) + k] > height ? 1 : 0;
                }
                (var replaced, supports[k]) = (supports[k], point);
                Split(to, end);
                supports[k] = replaced;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Emit()
    {
        if (made.Count == 0 || made[^1].Count == CornerBlock.Capacity)
        {
            isGivenUp |= !mayAdd(made.Count == 0 ? 0 : CornerBlock.Capacity);
            made.Add(new CornerBlock(goals));
        }
        made[^1].Add(supports, cut, effort: 0);
    }

    private void Reserve(int length)
    {
        if (above.Length < length)
        {
            Array.Resize(ref above, 2 * length);
        }
    }
}
