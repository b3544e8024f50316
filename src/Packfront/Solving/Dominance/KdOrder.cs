using System.Numerics;
using System.Runtime.CompilerServices;

namespace Packfront.Solving.Dominance;

/// <summary>Orders points so that each aligned run of a power of two of them fills a compact box.</summary>
/// <remarks>Median splits on each goal in turn, which needs no common scale. Cost: O(n log n) expected.</remarks>
internal sealed class KdOrder<T>
{
    private const int WorthAThread = 2048;

    private readonly T[] points;
    private readonly int goals;
    private readonly int leafSize;
    private readonly int[] order;
    private readonly long[] keys;

    private KdOrder(T[] points, int count, int goals, int leafSize)
    {
        this.points = points;
        this.goals = goals;
        this.leafSize = leafSize;
        order = new int[count];
        keys = new long[count];
        for (var index = 0; index < count; index++)
        {
            order[index] = index;
        }
    }

    public static int[] Of(T[] points, int count, int goals, int leafSize, Workers workers)
    {
        var sorter = new KdOrder<T>(points, count, goals, leafSize);
        sorter.Arrange(0, count, 0, workers);
        return sorter.order;
    }

    private void Arrange(int from, int to, int goal, Workers workers)
    {
        if (to - from <= leafSize)
        {
            return;
        }

        var middle = from + (int)(BitOperations.RoundUpToPowerOf2((uint)(to - from)) / 2);
        Select(from, to, middle, goal);
        var next = (goal + 1) % goals;
        if (workers.Threads > 1 && to - middle >= WorthAThread)
        {
            ArrangeBoth(from, middle, to, next, workers);
        }
        else
        {
            Arrange(from, middle, next, workers);
            Arrange(middle, to, next, workers);
        }
    }

    private void ArrangeBoth(int from, int middle, int to, int goal, Workers workers)
    {
        var half = new Workers(workers.Threads / 2);
        workers.For(2, side => Arrange(side == 0 ? from : middle, side == 0 ? middle : to, goal, half));
    }

    /// <summary>Quickselect: moves the points that are best in one goal to the places before <paramref name="middle"/>.</summary>
    private void Select(int from, int to, int middle, int goal)
    {
        for (var place = from; place < to; place++)
        {
            keys[place] = Lane.Widen(points[(order[place] * goals) + goal]);
        }

        while (to - from > 1)
        {
            var (a, b, c) = (keys[from + ((to - from) / 4)], keys[middle], keys[to - 1 - ((to - from) / 4)]);
            var pivot = Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c));
            var better = MoveToFront(from, to, pivot);
            if (better == from)
            {
                // The pivot is the best value: set its copies aside, or nothing would move.
                better = MoveToFront(from, to, pivot - 1);
                if (better >= middle)
                {
                    return;
                }
            }
            (from, to) = better <= middle ? (better, to) : (from, better);
        }
    }

    /// <summary>Partitions without a branch on the keys, which no processor could predict.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int MoveToFront(int from, int to, long above)
    {
        var (keys, order) = (this.keys, this.order);
        var end = from;
        for (var place = from; place < to; place++)
        {
            var (key, index) = (keys[place], order[place]);
            (keys[place], order[place]) = (keys[end], order[end]);
            (keys[end], order[end]) = (key, index);
            end = unchecked(end + (key > above ? 1 : 0));
        }
        return end;
    }
}
