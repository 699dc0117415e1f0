using ScoringService.Core.Scoring;

namespace ScoringService.Api.Infrastructure.Http;

internal static class WarningLists
{
    /// <summary>Null when there are none, which leaves the field out.</summary>
    public static List<Warning>? AsWarnings(this IReadOnlyList<Message> messages, Language language) =>
        messages.Count == 0
            ? null
            : [.. messages.Select(message => new Warning { Code = message.Code!, Text = message.In(language) })];
}
