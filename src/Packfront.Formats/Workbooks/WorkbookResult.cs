using System.Runtime.CompilerServices;
using MiniExcelLibs;
using MiniExcelLibs.Attributes;
using MiniExcelLibs.OpenXml;
using Packfront.Choosing;
using Packfront.Formats.Results;
using Packfront.Formats.Text;

namespace Packfront.Formats.Workbooks;

/// <summary>Writes a front as a workbook: the plans, which item is in which plan, and the model. Every cell is a value, never a formula.</summary>
internal sealed class WorkbookResult
{
    private const int SheetRows = 1_048_575;
    private const int CellCharacters = 32_000;

    /// <summary>Beyond these, the item-by-plan sheet is slow to open and no use to read.</summary>
    private const int MostPlanColumns = 2_000;
    private const int MostMarks = 2_000_000;

    private readonly Front front;
    private readonly Problem problem;
    private readonly List<int> marked;

    private WorkbookResult(Front front)
    {
        (this.front, problem) = (front, front.Problem);
        var room = Math.Clamp(MostMarks / Math.Max(1, problem.Items.Count), 1, MostPlanColumns);
        marked = front.Plans.Count <= room ? [.. Enumerable.Range(0, front.Plans.Count)] : Spread.Of(front, room);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Write(Front front, Stream stream)
    {
        var result = new WorkbookResult(front);
        var sheets = new Dictionary<string, object> { ["Plans"] = result.Plans(), ["Items"] = result.Items(), ["Model"] = result.Model() };
        DynamicExcelColumn[] columns =
            [Wide("items", 100), Wide("item", 32), Wide("detail", 100), .. new TotalColumns(front.Problem).Names.Select(name => Wide(name, Math.Clamp(name.Length + 4, 12, 40)))];
        var configuration = new OpenXmlConfiguration
        {
            EnableWriteNullValueCell = false,
            FreezeColumnCount = 1,
            DynamicColumns = [.. columns.DistinctBy(column => column.Key, StringComparer.OrdinalIgnoreCase)],
        };
        var buffered = new BufferedStream(stream, 1 << 16);
        buffered.SaveAs(sheets, excelType: ExcelType.XLSX, configuration: configuration);
        buffered.Flush();
    }

    private static DynamicExcelColumn Wide(string heading, int characters) => new(heading) { Width = characters };

    /// <summary>A spreadsheet would round away units past 15 digits, so such a number is written as text.</summary>
    private static object Number(decimal value) => Math.Abs(value) >= 1e15m ? Wording.Number(value) : ScaledColumn.Trim(value);

    private static string Text(string text) =>
        text.Length <= CellCharacters ? text : text[..(CellCharacters - (char.IsLowSurrogate(text[CellCharacters]) ? 1 : 0))] + "... (too long for a cell)";

    /// <summary>The library takes rows as dictionaries, whose keys must differ, and finds the headings in the first.</summary>
    private static IEnumerable<Dictionary<string, object?>> Sheet(IEnumerable<string> headings, IEnumerable<IEnumerable<object?>> rows)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var keys = headings.Select(heading => Enumerable.Range(1, int.MaxValue).Select(copy => copy == 1 ? Text(heading) : Invariant($"{Text(heading)} ({copy})")).First(seen.Add)).ToList();
        return rows.Take(SheetRows).DefaultIfEmpty(keys.Select(_ => default(object))).Select(row => keys.Zip(row).ToDictionary(cell => cell.First, cell => cell.Second));
    }

    private IEnumerable<Dictionary<string, object?>> Plans()
    {
        var totals = new TotalColumns(problem);
        return Sheet(
            ["plan", .. totals.Names, "items"],
            front.Plans.Select((plan, index) => (object?[])[index + 1, .. totals.Of(plan).Select(Number), Text(string.Join("; ", plan.Items))]));
    }

    private IEnumerable<Dictionary<string, object?>> Items()
    {
        var (columns, counts) = (new TotalColumns(problem, mostScoped: 0), new int[problem.Items.Count]);
        foreach (var item in front.Plans.SelectMany(plan => plan.ItemIndexes))
        {
            counts[item]++;
        }

        object? Mark(int plan, int item) => Bits.Has(front.Table.SelectionAt(plan), item) ? 1 : null;
        return Sheet(
            ["item", .. columns.Names, "in plans", .. marked.Select(plan => Invariant($"plan {plan + 1}"))],
            problem.Items.Select((id, item) => (object?[])[Text(id), .. columns.Values.Select(values => Number(values[item])), counts[item], .. marked.Select(plan => Mark(plan, item))]));
    }

    private IEnumerable<Dictionary<string, object?>> Model() => Sheet(["part", "detail"], Statements().Select(line => (object?[])[line.Part, Text(line.Detail)]));

    private IEnumerable<(string Part, string Detail)> Statements()
    {
        yield return ("result", Verdict.Of(front));
        yield return ("method", string.Join(", ", front.Method.Settings.Select(setting => $"{setting.Key} = {setting.Value}").Prepend(front.Method.Name)));
        if (marked.Count < front.Plans.Count)
        {
            yield return ("note", $"The Items sheet has a column for a spread of {Wording.Count(marked.Count, "plan")}; 'in plans' counts all.");
        }
        if (Math.Max(Math.Max(front.Plans.Count, problem.Items.Count), problem.Limits.Count + problem.Rules.Count + problem.Goals.Count + 4) > SheetRows)
        {
            yield return ("note", "A sheet is cut at the last row that a workbook can have. The JSON result has everything.");
        }
        foreach (var (k, goal) in problem.Goals.Index())
        {
            var tolerance = front.Tolerances?[k] is > 0 and var most ? $", to within {Wording.Number(most)}" : "";
            yield return ("goal", $"{(goal.Sense == Sense.Maximize ? "maximize" : "minimize")} {goal.Name}{tolerance}");
        }
        foreach (var limit in problem.Limits)
        {
            yield return ("limit", Wording.Limit(limit));
        }
        foreach (var rule in problem.Rules)
        {
            yield return ("rule", Wording.Rule(problem, rule));
        }
    }
}
