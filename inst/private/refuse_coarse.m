function refuse_coarse(name, class_name)
  % REFUSE_COARSE  The error for a handle without derivatives whose values are single or integers.
  refuse('wrongType', ['%s returned %s values, which are too coarse for finite differences; ' ...
                       'convert its data with double()'], name, class_name);
end
