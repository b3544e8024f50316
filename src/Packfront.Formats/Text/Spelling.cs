using Fastenshtein;

namespace Packfront.Formats.Text;

/// <summary>Finds what a user probably meant to type.</summary>
internal static class Spelling
{
    /// <summary>The known word that is nearest, if any is near enough to be a slip.</summary>
    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        var lowered = typed.ToLowerInvariant();
        var (nearest, least) = (default(string), int.MaxValue);
        foreach (var word in known)
        {
            var distance = Math.Abs(word.Length - typed.Length) > 40 || typed.Length > 200 ? int.MaxValue
                : Levenshtein.Distance(lowered, word.ToLowerInvariant());
            var isSlip = distance <= Math.Min(typed.Length - 1, Math.Max(2, typed.Length / 3))
                || (typed.Length >= 3 && word.Contains(typed, StringComparison.OrdinalIgnoreCase));
            if (isSlip && distance < least)
            {
                (nearest, least) = (word, distance);
            }
        }
        return nearest;
    }

    /// <summary>A sentence to append to a message, with its leading space; empty if there is nothing to suggest.</summary>
    public static string Suggest(string typed, IEnumerable<string> known) => DidYouMean(Nearest(typed, known));

    public static string DidYouMean(string? meant) => meant is null ? "" : $" Did you mean '{meant}'?";
}
