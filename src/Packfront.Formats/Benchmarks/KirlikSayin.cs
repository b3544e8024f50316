namespace Packfront.Formats.Benchmarks;

/// <summary>Kirlik and Sayın's format: goals, items and the capacity, then the profits and the weights as bracketed lists.</summary>
internal static class KirlikSayin
{
    public static Instance Read(string file, string text)
    {
        var tokens = new Tokens(file, text, "a Kirlik-Sayın instance", punctuation: "[],");
        var (goals, items, capacity) = (tokens.Count("goals"), tokens.Count("items"), tokens.Number("the capacity"));
        var instance = new Instance(tokens.Rows(goals, items, "a profit"), tokens.Rows(1, items, "a weight"), [capacity]);
        tokens.End();
        return instance;
    }
}
