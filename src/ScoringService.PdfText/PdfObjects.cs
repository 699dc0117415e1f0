using UglyToad.PdfPig;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Parser.Parts;
using UglyToad.PdfPig.Tokenization.Scanner;
using UglyToad.PdfPig.Tokens;

namespace ScoringService.PdfText;

/// <summary>Looks up a document's dictionaries. An entry that is missing or of another type is null.</summary>
internal sealed class PdfObjects(PdfDocument document)
{
    private const int MaxDepth = 32;

    private readonly IPdfTokenScanner _scanner = document.Structure.TokenScanner;

    public DictionaryToken Catalog => document.Structure.Catalog.CatalogDictionary;

    public T? Get<T>(DictionaryToken? dictionary, string key)
        where T : class, IToken => dictionary?.Data.GetValueOrDefault(key) is { } token ? As<T>(token) : null;

    public List<T> List<T>(DictionaryToken? dictionary, string key)
        where T : class, IToken => [.. (Get<ArrayToken>(dictionary, key)?.Data ?? []).Select(As<T>).OfType<T>()];

    /// <summary>A page or a field, and then its parents.</summary>
    public IEnumerable<DictionaryToken> Lineage(DictionaryToken? node)
    {
        for (var depth = 0; node is not null && depth < MaxDepth; depth++, node = Get<DictionaryToken>(node, "Parent"))
            yield return node;
    }

    public T? Inherited<T>(DictionaryToken node, string key)
        where T : class, IToken =>
        Lineage(node).Select(one => Get<T>(one, key)).FirstOrDefault(found => found is not null);

    public string? InheritedText(DictionaryToken node, string key) =>
        Inherited<StringToken>(node, key)?.Data ?? Inherited<HexToken>(node, key)?.Data;

    public PdfRectangle? Rectangle(DictionaryToken dictionary, string key) =>
        Numbers(dictionary, key) is [var x1, var y1, var x2, var y2]
            ? new PdfRectangle(Math.Min(x1, x2), Math.Min(y1, y2), Math.Max(x1, x2), Math.Max(y1, y2))
            : null;

    public double[] Numbers(DictionaryToken? dictionary, string key) =>
        [.. List<NumericToken>(dictionary, key).Select(number => number.Double)];

    private T? As<T>(IToken token)
        where T : class, IToken => DirectObjectFinder.TryGet<T>(token, _scanner, out var found) ? found : null;
}
