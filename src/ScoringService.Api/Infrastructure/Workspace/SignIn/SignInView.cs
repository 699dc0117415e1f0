using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Infrastructure.Workspace.SignIn;

/// <summary>The form has the key, and in `next` the page to go on to.</summary>
public sealed record SignInView(TypedForm Form, bool HasProvider);
