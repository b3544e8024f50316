namespace Packfront.Lab.Operators;

/// <summary>Non-dominated sorting and crowding distance, and the selections made of them.</summary>
/// <remarks>
/// Source: Deb, Pratap, Agarwal and Meyarivan's NSGA-II (2002). The fronts are found as in Zhang, Tian, Cheng and Jin's efficient
/// non-dominated sort (2015), by binary search: O(n log n) for two goals, and O(n²·goals) at worst.
/// </remarks>
internal sealed class Ranking(int capacity)
{
    private readonly int[] lastOfFront = new int[capacity];
    private readonly int[] previousInFront = new int[capacity];
    private readonly Candidate[] scratch = new Candidate[capacity];
    private readonly double[] keys = new double[capacity];

    /// <summary>The better of two random members: by front, then by spacing.</summary>
    public static Candidate Tournament(ReadOnlySpan<Candidate> members, SeededRandom random)
    {
        var (first, second) = Variation.Pair(members.Length, random);
        var (a, b) = (members[first], members[second]);
        return a.Rank < b.Rank || (a.Rank == b.Rank && a.Spacing >= b.Spacing) ? a : b;
    }

    /// <summary>Among sorted members, where the front that holds this place begins and ends.</summary>
    public static (int From, int To) FrontAt(ReadOnlySpan<Candidate> sorted, int place)
    {
        var (from, to) = (place, place + 1);
        while (from > 0 && sorted[from - 1].Rank == sorted[place].Rank)
        {
            from--;
        }
        while (to < sorted.Length && sorted[to].Rank == sorted[place].Rank)
        {
            to++;
        }
        return (from, to);
    }

    /// <summary>Sets each member's rank, and puts the members in that order.</summary>
    public void Sort(Span<Candidate> members)
    {
        // In this order only an earlier member can dominate a later one.
        members.Sort(BestFirst);
        var fronts = 0;
        for (var index = 0; index < members.Length; index++)
        {
            var (low, high) = (0, fronts);
            while (low < high)
            {
                var middle = (low + high) / 2;
                (low, high) = IsDominatedIn(middle, members, members[index]) ? (middle + 1, high) : (low, middle);
            }
            (members[index].Rank, previousInFront[index], lastOfFront[low]) = (low, low == fronts ? -1 : lastOfFront[low], index);
            fronts = Math.Max(fronts, low + 1);
        }

        for (int front = 0, place = 0; front < fronts; front++)
        {
            for (var index = lastOfFront[front]; index >= 0; index = previousInFront[index])
            {
                scratch[place++] = members[index];
            }
        }
        scratch.AsSpan(0, members.Length).CopyTo(members);
    }

    /// <summary>NSGA-II's survival: puts the best first, with their ranks and crowding distances set.</summary>
    public void PutBestFirst(Span<Candidate> members, int keep)
    {
        Sort(members);
        for (var from = 0; from < Math.Min(keep, members.Length);)
        {
            var front = members[from..FrontAt(members, from).To];
            Crowd(front);
            from += front.Length;
            if (from > keep)
            {
                PutSpaciousFirst(front);
            }
        }
    }

    public void PutSpaciousFirst(Span<Candidate> front)
    {
        for (var at = 0; at < front.Length; at++)
        {
            keys[at] = -front[at].Spacing;
        }
        keys.AsSpan(0, front.Length).Sort(front);
    }

    /// <summary>Orders by the first goal, then the second, and so on.</summary>
    public static int BestFirst(Candidate a, Candidate b)
    {
        for (var k = 0; k < a.Knapsack.Goals; k++)
        {
            if (a.Lanes[k] != b.Lanes[k])
            {
                return a.Lanes[k] > b.Lanes[k] ? -1 : 1;
            }
        }
        return 0;
    }

    private bool IsDominatedIn(int front, ReadOnlySpan<Candidate> members, Candidate member)
    {
        for (var index = lastOfFront[front]; index >= 0; index = previousInFront[index])
        {
            if (members[index].Covers(member))
            {
                // A twin is in the front itself, so nothing there dominates either.
                return !member.Covers(members[index]);
            }

            // With two goals the last one in is the highest in the second.
            if (member.Knapsack.Goals <= 2)
            {
                break;
            }
        }
        return false;
    }

    private void Crowd(Span<Candidate> front)
    {
        var values = keys.AsSpan(0, front.Length);
        for (var k = 0; k < front[0].Knapsack.Goals; k++)
        {
            for (var at = 0; at < front.Length; at++)
            {
                (values[at], front[at].Spacing) = (front[at].Point[k], k == 0 ? 0 : front[at].Spacing);
            }
            values.Sort(front);
            front[0].Spacing = front[^1].Spacing = double.PositiveInfinity;
            for (var at = 1; at < front.Length - 1 && values[^1] > values[0]; at++)
            {
                front[at].Spacing += (values[at + 1] - values[at - 1]) / (values[^1] - values[0]);
            }
        }
    }
}
