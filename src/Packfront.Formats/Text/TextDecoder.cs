using System.Text;
using System.Text.Unicode;

namespace Packfront.Formats.Text;

/// <summary>Decodes a text file: by its byte order mark, as UTF-16 or UTF-8 where it plainly is, and else as Windows-1252.</summary>
internal static class TextDecoder
{
    public static string Decode(string name, ReadOnlySpan<byte> bytes, Action<string>? note)
    {
        var text = bytes switch
        {
            [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] =>
                throw new InputException($"{name}: this is a workbook or an archive. Save the table as CSV."),
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
            [0xFF, 0xFE, ..] or [not 0, 0, _, 0, ..] => Encoding.Unicode.GetString(bytes),
            [0xFE, 0xFF, ..] or [0, not 0, 0, _, ..] => Encoding.BigEndianUnicode.GetString(bytes),
            _ when Utf8.IsValid(bytes) || bytes.Contains((byte)0) => Encoding.UTF8.GetString(bytes),
            _ => DecodeLegacy(name, bytes, note),
        };

        // Old tools end a file with Ctrl-Z, or pad it with zeros.
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        if (text.IndexOf('\0', StringComparison.Ordinal) is var zero and >= 0)
        {
            throw new Place(name, 1, 1).After(Encoding.UTF8.GetBytes(text[..zero])).Fault("a zero byte: this is not a text file, or it is damaged.");
        }
        return string.IsNullOrWhiteSpace(text) ? throw new InputException($"{name}: the file is empty.") : text;
    }

    private static string DecodeLegacy(string name, ReadOnlySpan<byte> bytes, Action<string>? note)
    {
        note?.Invoke($"{name} is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.");
        return CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes.StartsWith("\uFEFF"u8) ? bytes[3..] : bytes);
    }
}
