namespace Packfront.Solving.Branching;

/// <summary>The corners that one node may still reach, end to end.</summary>
/// <remarks>
/// A node answers for everything above its own corners, and relies on no other node's. So a corner is dropped as redundant only for another
/// in the same list, and nodes can go to different threads without a gap opening between them.
/// </remarks>
internal sealed class NodeCorners(int goals, Scratch scratch)
{
    private long[] corners = new long[4 * goals];
    private NodeCorners? covered;

    public int Count { get; private set; }

    public Span<long> this[int index] => corners.AsSpan(index * goals, goals);

    public void Clear() => Count = 0;

    public void CopyFrom(NodeCorners other)
    {
        Count = 0;
        Add(other.corners.AsSpan(0, other.Count * goals));
    }

    /// <summary>Appends one corner, or several end to end.</summary>
    public void Add(ReadOnlySpan<long> more)
    {
        if (corners.Length < (Count * goals) + more.Length)
        {
            Array.Resize(ref corners, 2 * ((Count * goals) + more.Length));
        }
        more.CopyTo(corners.AsSpan(Count * goals));
        Count += more.Length / goals;
    }

    /// <summary>The last corner takes its place.</summary>
    public void RemoveAt(int index) => this[--Count].CopyTo(this[index]);

    /// <summary>Drops the corners beyond a bound. Returns the deepest of the rest with its depth, or −1 if none is left.</summary>
    public (int Index, long Depth) KeepWithin(Certificate bound)
    {
        var (deepest, most) = (-1, -1L);
        scratch.Steps += Count * (2 + goals);
        for (var index = 0; index < Count;)
        {
            var depth = bound.DepthOf(this[index]);
            if (depth < 0)
            {
                RemoveAt(index);
                continue;
            }
            if (depth > most)
            {
                (deepest, most) = (index, depth);
            }
            index++;
        }
        return (deepest, most);
    }

    /// <summary>Writes the least of each goal over the corners: a point must reach that to cover any.</summary>
    public void Lowest(Span<long> lowest)
    {
        lowest.Fill(long.MaxValue);
        for (var at = 0; at < Count * goals; at += goals)
        {
            for (var goal = 0; goal < goals; goal++)
            {
                lowest[goal] = Math.Min(lowest[goal], corners[at + goal]);
            }
        }
    }

    /// <summary>Takes out what a point covers. False if that is nothing.</summary>
    public bool Cover(ReadOnlySpan<long> point, long[] ceilings)
    {
        covered ??= new NodeCorners(goals, scratch);
        covered.Clear();
        scratch.Steps += 3 * Count;
        for (var index = Count - 1; index >= 0; index--)
        {
            if (Integers.IsAtOrBelow(this[index], point))
            {
                covered.Add(this[index]);
                RemoveAt(index);
            }
        }

        for (var goal = 0; goal < goals && covered.Count > 0; goal++)
        {
            if (point[goal] < ceilings[goal])
            {
                AddRaised(covered, goal, point[goal] + 1);
            }
        }
        return covered.Count > 0;
    }

    /// <summary>
    /// Adds the corners raised to a height in one goal. Only a corner of just that height can make one of them redundant.
    /// </summary>
    private void AddRaised(NodeCorners low, int goal, long height)
    {
        var level = Count;
        for (var index = Count - 1; index >= 0; index--)
        {
            if (corners[(index * goals) + goal] == height)
            {
                Swap(index, --level);
            }
        }

        for (var index = 0; index < low.Count; index++)
        {
            Add(low[index]);
            this[Count - 1][goal] = height;
            DropRedundant(level);
            scratch.Steps += 6 * (Count - level);
        }
        scratch.Steps += Count;
    }

    /// <summary>Compares the last corner with the others from some place on, and drops whichever lie above another.</summary>
    private void DropRedundant(int from)
    {
        for (var index = Count - 2; index >= from; index--)
        {
            if (Integers.IsAtOrBelow(this[index], this[Count - 1]))
            {
                Count--;
                return;
            }
            if (Integers.IsAtOrBelow(this[Count - 1], this[index]))
            {
                Swap(index, Count - 2);
                RemoveAt(Count - 2);
            }
        }
    }

    private void Swap(int one, int other)
    {
        for (var goal = 0; goal < goals; goal++)
        {
            ref var first = ref corners[(one * goals) + goal];
            ref var second = ref corners[(other * goals) + goal];
            (first, second) = (second, first);
        }
    }
}
