namespace Packfront.Solving.States;

/// <summary>The pairs, of those added, that no other is at least as high as in both parts.</summary>
internal sealed class Staircase
{
    /// <summary>Ascending, so that the second parts descend.</summary>
    private long[] firsts = new long[16];
    private long[] seconds = new long[16];
    private int count;

    public void Clear() => count = 0;

    /// <summary>False, and nothing changes, if some pair covers this one.</summary>
    public bool TryAdd(long first, long second)
    {
        unchecked
        {
            var above = 0;
            for (var left = count; left > 0; left >>= 1)
            {
                above += firsts[above + (left >> 1)] < first ? left - (left >> 1) : 0;
            }
            if (above < count && seconds[above] >= second)
            {
                return false;
            }

            var (from, to) = (above, above < count && firsts[above] == first ? above + 1 : above);
            while (from > 0 && seconds[from - 1] <= second)
            {
                from--;
            }
            if (to != from + 1)
            {
                Move(to, from + 1);
            }
            (firsts[from], seconds[from]) = (first, second);
            return true;
        }
    }

    private void Move(int from, int to)
    {
        if (count == firsts.Length)
        {
            Array.Resize(ref firsts, 2 * count);
            Array.Resize(ref seconds, 2 * count);
        }
        Array.Copy(firsts, from, firsts, to, count - from);
        Array.Copy(seconds, from, seconds, to, count - from);
        count += to - from;
    }
}
