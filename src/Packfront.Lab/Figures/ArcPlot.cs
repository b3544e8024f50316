using OxyPlot;

namespace Packfront.Lab.Figures;

/// <summary>HMOBEDA's Figure 3: a circle for each item, at how often each of two goals was its parent in the network.</summary>
internal static class ArcPlot
{
    private const double Side = 320;

    public static string Of(Frame frame, IReadOnlyList<(double X, double Y)> counts)
    {
        double[] held = [0, .. counts.SelectMany(count => new[] { count.X, count.Y })];
        var (x, y) = (new Scale(frame.X, held, mostSteps: 6), new Scale(frame.Y, held, mostSteps: 6));
        var left = Sheet.Margin + Chart.RoomBeside(y, Side);
        var sheet = new Sheet(frame.Title, left + Side + Sheet.Margin + (x.LabelWidth / 2));
        var chart = new Chart(sheet, new OxyRect(left, sheet.Take(8 + Side + Chart.RoomBelow(x, Side)) + 8, Side, Side), x, y);
        sheet.Line([chart.Area.BottomLeft, chart.Area.TopRight], Sheet.Ink, dashes: [5, 4]);
        Pen.All[0].Mark(sheet, counts.Where(chart.CanShow).Select(chart.At));
        sheet.Note("A circle for each item. On the dashed line, both counts are equal.");
        return sheet.ToSvg();
    }
}
