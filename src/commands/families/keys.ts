export default { keys: [] };
