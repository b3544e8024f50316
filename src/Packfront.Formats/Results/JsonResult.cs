using System.Globalization;
using Packfront.Formats.Text;
using static Packfront.Formats.Results.JsonText;

namespace Packfront.Formats.Results;

/// <summary>Writes the stored result format, a plan a line. It holds no time or thread count, so an exact result is always the same bytes.</summary>
internal static class JsonResult
{
    public const int Format = 1;

    /// <summary>Indexed by <see cref="FrontStatus"/>.</summary>
    public static readonly string[] Statuses = ["exact", "approximate", "infeasible"];

    /// <summary>Indexed by <see cref="StopReason"/>.</summary>
    public static readonly string[] StopReasons = ["completed", "time-limit", "gap-reached", "memory-limit", "cancelled", "thinned"];

    public static void Write(Front front, TextWriter writer)
    {
        var problem = front.Problem;
        string[] ids = [.. problem.Items.Select(Quote)];
        writer.Write(Invariant($"{{\n  \"format\": {Format},\n  \"status\": \"{Statuses[(int)front.Status]}\",\n"));
        writer.Write($"  \"stopped\": \"{StopReasons[(int)front.StopReason]}\",\n");
        WriteMethod(writer, front.Method);
        writer.Write($"  \"gap\": {front.Gap?.ToString(CultureInfo.InvariantCulture) ?? "null"},\n  \"goals\": ");
        WriteLines(writer, "  ", problem.Goals.Count, k =>
            writer.Write($"{JsonProblem.Head(problem.Goals[k])}, \"tolerance\": {(front.Tolerances is { } tolerances ? Wording.Number(tolerances[k]) : "null")}"));

        // The problem goes first so that a reader can take the plans one at a time.
        writer.Write(",\n  \"problem\": ");
        JsonProblem.Write(problem, writer, ids);
        writer.Write(",\n  \"plans\": ");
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
        writer.Write(", \"items\": ");
        WriteIds(writer, ids, Bits.ToIndexes(plan.Selection));
    }
}
