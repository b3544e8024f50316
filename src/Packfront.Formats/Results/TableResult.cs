using System.Globalization;
using Packfront.Choosing;
using Packfront.Formats.Text;

namespace Packfront.Formats.Results;

/// <summary>Writes a front for a person to read, on one screen however large it is: a summary, then a spread of plans.</summary>
internal static class TableResult
{
    private const int MostPlans = 10;
    private const int MostLimitColumns = 4;
    private const int WidestName = 24;
    private const string Gutter = "  ";

    /// <param name="front">The front.</param>
    /// <param name="writer">Where to write it.</param>
    /// <param name="width">The lists of items are cut to keep lines within this.</param>
    public static void Write(Front front, TextWriter writer, int width)
    {
        writer.Write(TerminalText.Escape(Verdict.Of(front)) + "\n");
        if (front.Plans.Count == 0)
        {
            return;
        }

        var problem = front.Problem;
        var limits = problem.Limits.Count is > 0 and <= MostLimitColumns && string.Join(", ", problem.Limits.Select(Wording.Limit)) is var listed && listed.Length < width
            ? listed
            : Wording.Count(problem.Limits.Count, "limit");
        var rules = problem.Rules.Count == 0 ? "" : $"; {Wording.Count(problem.Rules.Count, "rule")}";
        writer.Write(TerminalText.Escape($"{Wording.Count(problem.Items.Count, "item")}; {limits}{rules}.") + "\n\n");
        WriteGrid(writer, GoalRows(front), width);
        writer.Write('\n');

        var shown = Spread.Of(front, MostPlans);
        WriteGrid(writer, PlanRows(front, shown), width, endsWithText: true);
        if (shown.Count < front.Plans.Count)
        {
            writer.Write($"\nA spread of {Wording.Count(shown.Count, "plan")}. For every plan and all its items, add --out plans.csv.\n");
        }
    }

    private static List<string[]> GoalRows(Front front)
    {
        var tolerances = front.Status == FrontStatus.Exact ? null : front.Tolerances;
        List<string[]> rows = [tolerances is null ? ["goal", "worst", "best"] : ["goal", "worst", "best", "tolerance"]];
        for (var k = 0; k < front.Problem.Goals.Count; k++)
        {
            var (goal, (worst, best)) = (front.Problem.Goals[k], front.Table.ExtremesOf(k));
            string[] row = [$"{Name(goal.Name)} ({Wording.Word(goal.Sense)})", Number(front.Plans[worst].Goals[k], goal.Column.Places), Number(front.Plans[best].Goals[k], goal.Column.Places)];
            rows.Add(tolerances is null ? row : [.. row, Number(tolerances[k], goal.Column.Places)]);
        }
        return rows;
    }

    private static List<string[]> PlanRows(Front front, List<int> shown)
    {
        var columns = new TotalColumns(front.Problem, mostScoped: 0);
        var count = Math.Min(columns.Names.Count, front.Problem.Goals.Count + MostLimitColumns);
        var totals = shown.ConvertAll(index => columns.Of(front.Plans[index]));
        List<string[]> rows = [["plan", .. columns.Names.Take(count).Select(Name), "items"]];
        for (var at = 0; at < shown.Count; at++)
        {
            var row = new string[count + 2];
            row[0] = (shown[at] + 1).ToString(CultureInfo.InvariantCulture);
            for (var column = 0; column < count; column++)
            {
                row[column + 1] = Number(totals[at][column], totals.Max(plan => (int)plan[column].Scale));
            }
            var items = front.Plans[shown[at]].Items;
            row[^1] = items.Count == 0 ? "none" : TerminalText.Escape(Invariant($"{items.Count}: {string.Join(", ", items.Take(200))}"));
            rows.Add(row);
        }
        return rows;
    }

    /// <summary>The first column is set left and the others right, but for a last column of text, which is cut to the width.</summary>
    private static void WriteGrid(TextWriter writer, List<string[]> rows, int width, bool endsWithText = false)
    {
        var widths = new int[rows[0].Length - (endsWithText ? 1 : 0)];
        var left = width;
        for (var column = 0; column < widths.Length; column++)
        {
            widths[column] = rows.Max(row => TerminalText.Width(row[column]));
            left -= widths[column] + Gutter.Length;
        }

        foreach (var row in rows)
        {
            for (var column = 0; column < widths.Length; column++)
            {
                var padding = new string(' ', widths[column] - TerminalText.Width(row[column]));
                writer.Write(column == 0 ? row[column] + padding : Gutter + padding + row[column]);
            }
            writer.Write(endsWithText ? Gutter + TerminalText.Fit(row[^1], Math.Max(left, WidestName)) + "\n" : "\n");
        }
    }

    private static string Name(string name) => TerminalText.Fit(TerminalText.Escape(name), WidestName);

    private static string Number(decimal value, int places) => value.ToString(Invariant($"F{places}"), CultureInfo.InvariantCulture);
}
