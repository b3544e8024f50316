using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace Packfront.Formats.Results;

/// <summary>Writes the pieces of our JSON, which keeps each object of a list on one line.</summary>
internal static class JsonText
{
    /// <summary>Letters of any script stay readable; controls, markup and the characters that reorder text are escaped.</summary>
    private static readonly JavaScriptEncoder Encoder = JavaScriptEncoder.Create(
        UnicodeRange.Create(' ', '\u1FFF'),
        UnicodeRange.Create('\u2070', '\uFFFF'));

    public static string Quote(string text) => $"\"{Encoder.Encode(text)}\"";

    public static void WriteLines(TextWriter writer, string indent, int count, Action<int> writeFields)
    {
        writer.Write('[');
        for (var index = 0; index < count; index++)
        {
            writer.Write(index == 0 ? "\n" : ",\n");
            writer.Write(indent);
            writer.Write("  { ");
            writeFields(index);
            writer.Write(" }");
        }
        writer.Write(count == 0 ? "]" : $"\n{indent}]");
    }

    public static void WriteNumbers(TextWriter writer, string before, IReadOnlyList<decimal> numbers)
    {
        writer.Write(before);
        writer.Write('[');
        PointsResult.WriteNumbers(writer, numbers, ", ");
        writer.Write(']');
    }

    public static void WriteIds(TextWriter writer, string[] quotedIds, IEnumerable<int> items)
    {
        writer.Write('[');
        var separator = "";
        foreach (var item in items)
        {
            writer.Write(separator);
            writer.Write(quotedIds[item]);
            separator = ", ";
        }
        writer.Write(']');
    }
}
