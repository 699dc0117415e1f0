using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>A value as the text of a hidden field.</summary>
internal static class HiddenField
{
    private static readonly JsonSerializerOptions Options = new()
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Options);

    /// <summary>Null for a blank, and for text that this class did not write.</summary>
    public static T? Read<T>(string text)
        where T : class
    {
        try
        {
            return text.Length == 0 ? null : JsonSerializer.Deserialize<T>(text, Options);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
