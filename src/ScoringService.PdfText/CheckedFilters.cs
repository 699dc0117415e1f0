using System.IO.Compression;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace ScoringService.PdfText;

/// <summary>
/// PdfPig's filters, with deflated streams checked first. PdfPig ignores their checksums and reads on past a broken
/// one, which would lose a page or change a digit with no sign.
/// </summary>
internal sealed class CheckedFilters : IFilterProvider, IFilter
{
    private const int MaxStream = 32 << 20;

    private readonly byte[] _scratch = new byte[64 * 1024];

    /// <summary>Kept here because PdfPig swallows many exceptions.</summary>
    public Reply? Fault { get; private set; }

    public bool IsSupported => true;

    public IReadOnlyList<IFilter> GetFilters(DictionaryToken dictionary) =>
        Checked(DefaultFilterProvider.Instance.GetFilters(dictionary));

    public IReadOnlyList<IFilter> GetNamedFilters(IReadOnlyList<NameToken> names) =>
        Checked(DefaultFilterProvider.Instance.GetNamedFilters(names));

    public IReadOnlyList<IFilter> GetAllFilters() => Checked(DefaultFilterProvider.Instance.GetAllFilters());

    public Memory<byte> Decode(
        Memory<byte> input,
        DictionaryToken streamDictionary,
        IFilterProvider filterProvider,
        int filterIndex
    )
    {
        Fault ??= FaultIn(input);
        return Fault is null
            ? new FlateFilter().Decode(input, streamDictionary, filterProvider, filterIndex)
            : throw new InvalidDataException();
    }

    private IFilter[] Checked(IReadOnlyList<IFilter> filters) =>
        [.. filters.Select(filter => filter is FlateFilter ? this : filter)];

    private Reply? FaultIn(Memory<byte> deflated)
    {
        using var stream = new ZLibStream(new MemoryStream(deflated.ToArray()), CompressionMode.Decompress);
        try
        {
            for (var length = 0; length <= MaxStream; )
            {
                var read = stream.Read(_scratch);
                if (read == 0)
                    return null;
                length += read;
            }

            return Reply.TooMuchContent;
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            return Reply.Damaged;
        }
    }
}
