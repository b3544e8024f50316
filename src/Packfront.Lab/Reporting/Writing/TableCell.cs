using System.Globalization;

namespace Packfront.Lab.Reporting;

/// <summary>Text, or a number with perhaps a second one beside it. NaN is a number that is missing.</summary>
internal readonly record struct TableCell(string? Text, double Value = double.NaN, double Second = double.NaN)
{
    public bool IsBold { get; init; }

    public static implicit operator TableCell(string text) => new(text);

    public static implicit operator TableCell(double value) => new(Text: null, value);

    /// <summary>Rounds to some significant digits, but not a count. Very large and very small numbers read as <c>1.234e7</c>.</summary>
    public static string Spell(double value, int digits)
    {
        var (size, culture) = (Math.Abs(value), CultureInfo.InvariantCulture);
        return double.IsNaN(value) ? "–"
            : double.IsInfinity(value) ? (value > 0 ? "∞" : "-∞")
            : size >= 1e6 || size is > 0 and < 1e-3 ? value.ToString($"0.{new string('0', digits - 1)}e0", culture)
            : double.IsInteger(value) ? (value + 0.0).ToString("N0", culture)
            : value.ToString(Invariant($"N{Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)))}"), culture);
    }
}
