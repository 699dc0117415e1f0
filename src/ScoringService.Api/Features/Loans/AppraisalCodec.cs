using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using ScoringService.Filings.Export;

namespace ScoringService.Api.Features.Loans;

/// <summary>A memo as it was drawn in each language, with the style sheet of its day.</summary>
internal sealed record StoredMemo(string Style, LocalizedText Markup);

/// <summary>
/// Stored appraisals and memos, as gzipped JSON with their words in both languages. Reading them calls no model,
/// policy or catalogue. A test opens bytes that were stored earlier.
/// </summary>
internal static class AppraisalCodec
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
        Encoder = EvaluationJson.Encoder,
    };

    public static AppraisalDocuments Encode(AppraisalRecord english, AppraisalRecord ukrainian, StoredMemo memo)
    {
        var record = JsonSerializer.SerializeToUtf8Bytes(new Worded<AppraisalRecord>(english, ukrainian), Json);
        return new(Pack(record), Pack(JsonSerializer.SerializeToUtf8Bytes(memo, Json)), SHA256.HashData(record));
    }

    public static T Record<T>(byte[] bytes, Language language)
        where T : AppraisalRecord
    {
        var both = Unpack<Worded<T>>(bytes);
        return language == Language.Uk ? both.Uk : both.En;
    }

    public static StoredMemo Memo(byte[] bytes) => Unpack<StoredMemo>(bytes);

    private static byte[] Pack(byte[] json)
    {
        using var bytes = new MemoryStream();
        using (var packed = new GZipStream(bytes, CompressionLevel.Optimal))
            packed.Write(json);
        return bytes.ToArray();
    }

    private static T Unpack<T>(byte[] bytes)
    {
        using var json = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
        return JsonSerializer.Deserialize<T>(json, Json)!;
    }

    private sealed record Worded<T>(T En, T Uk);
}
