using System.Text;
using Wcwidth;

namespace Packfront.Formats.Text;

/// <summary>Makes users' text safe to show in a terminal, and measures it in cells.</summary>
internal static class TerminalText
{
    /// <summary>Spells out control characters, and those that would reorder or break the rest of the line.</summary>
    public static string Escape(string text)
    {
        if (IsPlain(text))
        {
            return text;
        }

        var escaped = new StringBuilder();
        foreach (var character in text)
        {
            var isUnsafe = char.IsControl(character) || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
            _ = isUnsafe ? escaped.Append(Invariant($"\\u{(int)character:X4}")) : escaped.Append(character);
        }
        return escaped.ToString();
    }

    public static int Width(string text) => IsPlain(text) ? text.Length : WidthOfAny(text);

    /// <summary>Cuts text to a width, ending it with dots if anything was cut.</summary>
    public static string Fit(string text, int width)
    {
        if (Width(text) <= width)
        {
            return text;
        }

        var (length, used) = (0, 3);
        foreach (var rune in text.EnumerateRunes())
        {
            if ((used += Width(rune.ToString())) > width)
            {
                break;
            }
            length += rune.Utf16SequenceLength;
        }
        return text[..length] + "...";
    }

    private static bool IsPlain(string text)
    {
        foreach (var character in text)
        {
            if (character is < ' ' or > '~')
            {
                return false;
            }
        }
        return true;
    }

    // On its own, so that plain text never loads the width tables.
    private static int WidthOfAny(string text) => text.EnumerateRunes().Sum(rune => Math.Max(0, UnicodeCalculator.GetWidth(rune.Value)));
}
