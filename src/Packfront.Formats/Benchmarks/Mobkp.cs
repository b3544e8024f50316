using Packfront.Formats.Tables;

namespace Packfront.Formats.Benchmarks;

/// <summary>The mobkp format: items and goals, the capacity, a line for each item, and then perhaps the front, which is not read.</summary>
internal static class Mobkp
{
    public static Instance Read(string file, string text)
    {
        var tokens = new Tokens(file, text, "a mobkp instance");
        var (items, goals, capacity) = (tokens.Count("items"), tokens.Count("goals"), tokens.Number("the capacity"));
        var lines = new List<Cell[]>();
        while (lines.Count < items)
        {
            lines.Add(tokens.NumbersOnLine(1 + goals, "an item's weight and profits"));
        }
        if (tokens.Peek is not null)
        {
            tokens.NumbersOnLine(1, "the size of the front, since all the items counted at the top have been read");
        }
        return Instance.FromItemLines(lines, capacity);
    }
}
