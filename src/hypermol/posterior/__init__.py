"""The paper's equations: the variables, the forward model and its adjoint, likelihood, priors."""
