using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Packfront.Formats.Text;

namespace Packfront.Formats.Results;

/// <summary>Writes the stored result format, a plan a line. It holds no time or thread count, so an exact result is always the same bytes.</summary>
internal static class JsonResult
{
    public const int Format = 1;

    /// <summary>Indexed by <see cref="FrontStatus"/>.</summary>
    public static readonly string[] Statuses = ["exact", "approximate", "infeasible"];

    /// <summary>Indexed by <see cref="StopReason"/>.</summary>
    public static readonly string[] StopReasons = ["completed", "time-limit", "gap-reached", "memory-limit", "cancelled"];

    /// <summary>Letters of any script stay readable; controls, markup and the characters that reorder text are escaped.</summary>
    private static readonly JavaScriptEncoder Encoder = JavaScriptEncoder.Create(
        UnicodeRange.Create(' ', '\u1FFF'),
        UnicodeRange.Create('\u2070', '\uFFFF'));

    public static void Write(Front front, TextWriter writer)
    {
        var problem = front.Problem;
        string[] ids = [.. problem.Items.Select(Quote)];
        writer.Write(Invariant($"{{\n  \"format\": {Format},\n  \"status\": \"{Statuses[(int)front.Status]}\",\n"));
        writer.Write($"  \"stopped\": \"{StopReasons[(int)front.StopReason]}\",\n");
        WriteMethod(writer, front.Method);
        writer.Write($"  \"gap\": {front.Gap?.ToString(CultureInfo.InvariantCulture) ?? "null"},\n  \"goals\": ");
        WriteLines(writer, "  ", problem.Goals.Count, k =>
            writer.Write($"{Head(problem.Goals[k])}, \"tolerance\": {(front.Tolerances is { } tolerances ? Wording.Number(tolerances[k]) : "null")}"));

        // The problem goes first so that a reader can take the plans one at a time.
        writer.Write($",\n  \"problem\": {{\n    \"items\": [{string.Join(", ", ids)}],\n    \"goals\": ");
        WriteLines(writer, "    ", problem.Goals.Count, k => WriteNumbers(writer, Head(problem.Goals[k]) + ", \"values\": ", problem.Goals[k].Values));
        writer.Write(",\n    \"limits\": ");
        WriteLines(writer, "    ", problem.Limits.Count, i => WriteNumbers(writer, Head(problem.Limits[i]) + ", \"values\": ", problem.Limits[i].Values));

        writer.Write("\n  },\n  \"plans\": ");
        WriteLines(writer, "  ", front.Plans.Count, index => WritePlan(writer, front.Plans[index], ids));
        writer.Write("\n}\n");
    }

    private static void WriteMethod(TextWriter writer, Method method)
    {
        var evaluations = method.Evaluations?.ToString(CultureInfo.InvariantCulture) ?? "null";
        var settings = string.Join(", ", method.Settings.Select(setting => $"{Quote(setting.Key)}: {Quote(setting.Value)}"));
        writer.Write($"  \"method\": {{ \"name\": {Quote(method.Name)}, \"evaluations\": {evaluations}, \"settings\": {{{settings}}} }},\n");
    }

    private static void WritePlan(TextWriter writer, Plan plan, string[] ids)
    {
        WriteNumbers(writer, "\"goals\": ", plan.Goals);
        WriteNumbers(writer, ", \"limits\": ", plan.Limits);
        writer.Write(", \"items\": [");
        var separator = "";
        foreach (var item in Bits.ToIndexes(plan.Selection))
        {
            writer.Write(separator);
            writer.Write(ids[item]);
            separator = ", ";
        }
        writer.Write(']');
    }

    private static void WriteLines(TextWriter writer, string indent, int count, Action<int> writeFields)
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

    private static void WriteNumbers(TextWriter writer, string before, IReadOnlyList<decimal> numbers)
    {
        writer.Write(before);
        writer.Write('[');
        PointsResult.WriteNumbers(writer, numbers, ", ");
        writer.Write(']');
    }

    private static string Head(Goal goal) => $"\"name\": {Quote(goal.Name)}, \"sense\": \"{Wording.Word(goal.Sense)}\"";

    private static string Head(Limit limit) =>
        $"\"name\": {Quote(limit.Name)}, \"relation\": \"{Wording.Symbol(limit.Relation)}\", \"bound\": {Wording.Number(limit.Bound)}";

    private static string Quote(string text) => $"\"{Encoder.Encode(text)}\"";
}
