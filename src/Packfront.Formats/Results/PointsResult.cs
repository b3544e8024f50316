using System.Globalization;

namespace Packfront.Formats.Results;

/// <summary>Writes one plan a line: its goals' totals, split by spaces.</summary>
internal static class PointsResult
{
    public static void Write(Front front, TextWriter writer)
    {
        foreach (var plan in front.Plans)
        {
            WriteNumbers(writer, plan.Goals, " ");
            writer.Write('\n');
        }
    }

    public static void WriteNumbers(TextWriter writer, IReadOnlyList<decimal> numbers, string separator)
    {
        Span<char> digits = stackalloc char[32];
        for (var at = 0; at < numbers.Count; at++)
        {
            ScaledColumn.Trim(numbers[at]).TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture);
            writer.Write(at == 0 ? "" : separator);
            writer.Write(digits[..length]);
        }
    }
}
