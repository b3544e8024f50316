using OxyPlot;

namespace Packfront.Lab.Figures;

/// <summary>How one series looks. No two pens share a marker, so colour is never the only difference.</summary>
internal sealed record Pen(OxyColor Color, MarkerType Marker, bool IsFilled, double[]? Dashes)
{
    // Okabe and Ito's colours for colour-blind readers, less the yellow, which is faint on white.
    public static readonly OxyColor Blue = OxyColor.FromRgb(0x00, 0x72, 0xB2);
    private static readonly OxyColor Vermilion = OxyColor.FromRgb(0xD5, 0x5E, 0x00);
    private static readonly OxyColor Green = OxyColor.FromRgb(0x00, 0x9E, 0x73);
    private static readonly OxyColor Purple = OxyColor.FromRgb(0xCC, 0x79, 0xA7);
    private static readonly OxyColor Orange = OxyColor.FromRgb(0xE6, 0x9F, 0x00);
    private static readonly OxyColor Sky = OxyColor.FromRgb(0x56, 0xB4, 0xE9);
    private static readonly OxyColor Grey = OxyColor.FromRgb(0x66, 0x66, 0x66);

    public static IReadOnlyList<Pen> All { get; } =
    [
        new(Blue, MarkerType.Circle, IsFilled: false, null),
        new(Vermilion, MarkerType.Triangle, IsFilled: true, [7, 3]),
        new(Green, MarkerType.Cross, IsFilled: false, [2, 2]),
        new(Purple, MarkerType.Square, IsFilled: false, [8, 2, 2, 2]),
        new(Orange, MarkerType.Diamond, IsFilled: true, [4, 4]),
        new(Sky, MarkerType.Square, IsFilled: true, null),
        new(Grey, MarkerType.Plus, IsFilled: false, [12, 3]),
        new(Blue, MarkerType.Circle, IsFilled: true, [2, 2]),
        new(Vermilion, MarkerType.Diamond, IsFilled: false, [8, 2, 2, 2]),
        new(Green, MarkerType.Triangle, IsFilled: false, null),
    ];

    /// <summary>Half a marker's width.</summary>
    public double Size { get; init; } = 3;

    /// <summary>Black and small, for the first, second or a later yardstick.</summary>
    public static Pen Reference(int index) => index == 0
        ? new(OxyColors.Black, MarkerType.Circle, IsFilled: true, null) { Size = 0.9 }
        : All[1 + ((index - 1) % (All.Count - 1))] with { Color = OxyColors.Black, Size = 1.8 };

    /// <summary>Leaves out points that would all but hide one another, which also bounds the file's size.</summary>
    public void Mark(Sheet sheet, IEnumerable<ScreenPoint> points) => sheet.Canvas.DrawMarkers(
        [.. points.DistinctBy(point => (Math.Floor(point.X / Size / 1.3), Math.Floor(point.Y / Size / 1.3)))],
        Marker, [], Size, IsFilled ? Color : OxyColors.Undefined, Color, IsFilled ? 0.5 : 1.1, EdgeRenderingMode.Automatic);

    public void Stroke(Sheet sheet, IEnumerable<ScreenPoint> points) => sheet.Line(points, Color, 1.5, Dashes);
}
