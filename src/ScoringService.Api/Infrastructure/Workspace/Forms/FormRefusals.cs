using ScoringService.Filings.Input;
using ScoringService.Modeling;

namespace ScoringService.Api.Infrastructure.Workspace.Forms;

/// <summary>Where the API would answer 400, a page shows the cause on its form.</summary>
internal static class FormRefusals
{
    /// <summary>Null when the form has mistakes already, or the work was refused and the form now says why.</summary>
    public static async Task<T?> TryAsync<T>(this TypedForm form, Func<Task<T>> work)
        where T : class
    {
        try
        {
            return form.IsValid ? await work() : null;
        }
        catch (MessageException refusal) when (FaultsIn(refusal) is { } faults)
        {
            foreach (var fault in faults)
                form.Fail(fault.Path, fault.Message);
            return null;
        }
    }

    public static Task<T?> TryAsync<T>(this TypedForm form, Func<T> work)
        where T : class => form.TryAsync(() => Task.FromResult(work()));

    /// <summary>Marks the field when the posted form holds no file.</summary>
    public static void RequireFile(this TypedForm form, HttpRequest request, string name)
    {
        if (!request.HasFormContentType || request.Form.Files.Count == 0)
            form.Fail(name, new Message("importPage.noFile"));
    }

    private static IReadOnlyList<FieldError>? FaultsIn(MessageException refusal) =>
        refusal switch
        {
            ProblemException known => known.Problem.Errors,
            ModelingException sample => [new FieldError(sample.Field, sample.Cause)],
            InputException file => [new FieldError("$", file.Cause)],
            _ => null,
        };
}
