using Packfront.Solving.Cuts;

namespace Packfront.Solving.Listing;

/// <summary>Picks the cuts most likely to have listed a search's plans already.</summary>
internal static class Neighbours
{
    /// <summary>A smaller search lists too few plans to repay the choosing.</summary>
    private const double LeastBits = 10;

    /// <summary>Fills the table from cuts searched in earlier passes, and from searches that come earlier in this one.</summary>
    public static void Choose(List<CutSearch> searches, int index, IReadOnlyList<Cut> cuts, CutTable table)
    {
        table.Clear();
        var search = searches[index];
        if (search.Bits < LeastBits || search.ListsStates)
        {
            return;
        }

        var keys = new ulong[Math.Min(4 * search.Cut.Tangent.Length, 24)];
        var count = 0;
        void Consider(Cut cut, Loss depth, int tag)
        {
            // How far the tangent lies beyond the depth, shifted so that those within it rank first.
            var distance = ((cut.LossAt(search.Cut.Tangent) - (double)depth) / cut.Scale) + ((double)search.Depth / search.Cut.Scale * 4);
            var key = SortKey.Pack(Math.Max(0, distance), tag);
            var at = count < keys.Length ? count++ : key < keys[^1] ? count - 1 : -1;
            for (; at > 0 && key < keys[at - 1]; at--)
            {
                keys[at] = keys[at - 1];
            }
            if (at >= 0)
            {
                keys[at] = key;
            }
        }

        for (var earlier = 0; earlier < index; earlier++)
        {
            // Relying on a search that may be abandoned again, or fall short, would waste this one too.
            if (searches[earlier].Cut.Abandoned == 0 && !searches[earlier].ListsStates)
            {
                Consider(searches[earlier].Cut, searches[earlier].Depth, earlier);
            }
        }
        for (var known = 0; known < cuts.Count; known++)
        {
            if (cuts[known].Searched >= 0)
            {
                Consider(cuts[known], cuts[known].Searched, index + known);
            }
        }

        var reliesOn = new List<CutSearch>();
        foreach (var key in keys.AsSpan(0, count))
        {
            if (SortKey.Tag(key) is var tag && tag < index)
            {
                reliesOn.Add(searches[tag]);
                table.Add(searches[tag].Cut, searches[tag].Depth);
            }
            else
            {
                table.Add(cuts[tag - index], cuts[tag - index].Searched);
            }
        }
        search.ReliesOn = reliesOn;
    }
}
