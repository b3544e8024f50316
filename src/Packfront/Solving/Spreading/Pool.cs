using Packfront.Solving.Listing;

namespace Packfront.Solving.Spreading;

/// <summary>The plans that the last few shallow searches met, unsorted and unsifted, each with the neighbourhood that numbers its items.</summary>
internal sealed class Pool<T>(int goals) : IPlanSink<T>
{
    private const int MostPlans = 4096;

    private readonly List<Neighbourhood[]> homes = [];
    private readonly int[] starts = new int[MostPlans + 1];
    private readonly long[] points = new long[MostPlans * goals];
    private ulong[] selections = new ulong[MostPlans];
    private Neighbourhood[] home = [];

    public int Count => homes.Count;

    public ReadOnlySpan<long> PointAt(int index) => points.AsSpan(index * goals, goals);

    public void Clear() => homes.Clear();

    /// <summary>Makes room for a search in the first of some neighbourhoods, each of which lies in the next.</summary>
    public void Enter(Neighbourhood[] nested)
    {
        home = nested;
        if (Count > MostPlans * 3 / 4)
        {
            Clear();
        }
    }

    public void Begin(long turn)
    {
    }

    public bool TryKeep(ReadOnlySpan<T> lanes, out Span<ulong> selection)
    {
        selection = default;
        if (Count == MostPlans)
        {
            return false;
        }

        for (var k = 0; k < goals; k++)
        {
            points[(Count * goals) + k] = Lane.Widen(lanes[k]);
        }
        var end = starts[Count + 1] = starts[Count] + home[0].Problem.Words;
        if (selections.Length < end)
        {
            Array.Resize(ref selections, 2 * end);
        }
        selection = selections.AsSpan(starts[Count]..end);
        homes.Add(home);
        return true;
    }

    public void CopySelection(int index, Span<ulong> whole)
    {
        var selection = selections.AsSpan(starts[index]..starts[index + 1]);
        for (var level = 0; level < homes[index].Length; level++)
        {
            var expanded = level + 1 < homes[index].Length ? new ulong[homes[index][level + 1].Problem.Words] : whole;
            homes[index][level].Expand(selection, expanded);
            selection = expanded;
        }
    }
}
