using System.Globalization;
using FluentValidation;
using FluentValidation.Results;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>Gives validators' failures their words from the catalogue. A built-in rule needs nothing more.</summary>
internal static class Validation
{
    public const int MaxFreeText = 2000;

    public static IRuleBuilderOptions<T, TProperty> WithMessage<T, TProperty>(
        this IRuleBuilderOptions<T, TProperty> rule,
        Message message
    ) => DefaultValidatorOptions.WithMessage(rule, message.ToString()).WithState(_ => message);

    /// <summary>A reason or a comment in a person's own words.</summary>
    public static IRuleBuilderOptions<T, string?> FreeText<T>(this IRuleBuilder<T, string?> rule) =>
        rule.MaximumLength(MaxFreeText)
            .Must(text => text?.Any(letter => char.IsControl(letter) && letter is not ('\n' or '\r' or '\t')) != true)
            .WithMessage(new Message("decision.controlCharacter"));

    /// <summary>Fails the property that a custom rule is checking.</summary>
    public static void AddFault<T>(this ValidationContext<T> context, Message message) =>
        context.AddFault(context.PropertyPath, message);

    public static void AddFault<T>(this ValidationContext<T> context, string path, Message message) =>
        context.AddFailure(new ValidationFailure(path, message.ToString()) { CustomState = message });

    /// <summary>The failures, under the paths that they have in JSON.</summary>
    public static List<FieldError> Faults(this ValidationResult result) =>
        result.Errors.ConvertAll(failure =>
        {
            var path = RequestSetup.CamelCase(failure.PropertyName);
            return new FieldError(path, failure.CustomState as Message ?? OfBuiltInRule(failure, path));
        });

    private static Message OfBuiltInRule(ValidationFailure failure, string path)
    {
        // Numbers are shown as JSON writes them, since that is how the caller has to type them.
        string Value(string placeholder) =>
            Convert.ToString(
                failure.FormattedMessagePlaceholderValues?.GetValueOrDefault(placeholder),
                CultureInfo.InvariantCulture
            ) ?? "";

        // The library's name for a field is English words, so Ukrainian keeps the JSON key.
        var name = new LocalizedText(Value("PropertyName"), path.Split('.')[^1]);
        var bound = Value("ComparisonValue");
        return failure.ErrorCode switch
        {
            "NotNullValidator" or "NotEmptyValidator" => new Message("rule.notEmpty", ("name", name)),
            "NullValidator" or "EmptyValidator" => new Message("rule.empty", ("name", name)),
            "LessThanValidator" => new Message("rule.lessThan", ("name", name), ("bound", bound)),
            "LessThanOrEqualValidator" => new Message("rule.atMost", ("name", name), ("bound", bound)),
            "GreaterThanValidator" => new Message("rule.greaterThan", ("name", name), ("bound", bound)),
            "GreaterThanOrEqualValidator" => new Message("rule.atLeast", ("name", name), ("bound", bound)),
            "InclusiveBetweenValidator" => new Message(
                "rule.between",
                ("name", name),
                ("least", Value("From")),
                ("most", Value("To")),
                ("value", Value("PropertyValue"))
            ),
            "MaximumLengthValidator" => new Message(
                "rule.maximumLength",
                ("name", name),
                ("most", Value("MaxLength")),
                ("length", Value("TotalLength"))
            ),
            "MinimumLengthValidator" => new Message(
                "rule.minimumLength",
                ("name", name),
                ("least", Value("MinLength")),
                ("length", Value("TotalLength"))
            ),
            _ => new Message("rule.other", ("cause", failure.ErrorMessage)),
        };
    }
}
